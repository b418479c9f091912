// Solves the scenario on standard input, and prints as JSON the seconds of each phase and the peak memory at its end.

#include <sys/resource.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <iterator>

#include "formats/files/opening.hpp"
#include "formats/json/json.hpp"
#include "formats/report/json_report.hpp"

namespace {

using Clock = std::chrono::steady_clock;

double peak_megabytes() {
  // On Linux, getrusage would also count what the parent held when it started us.
  std::ifstream status("/proc/self/status");
  for (std::string word; status >> word;) {
    if (double kibibytes = 0; word == "VmHWM:" && status >> kibibytes) return kibibytes * 1024 / 1e6;
  }
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
  return static_cast<double>(usage.ru_maxrss) / 1e6;
#else
  return static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
#endif
}

}  // namespace

int main() {
  lcp::Warnings warnings;
  const lcp::Scenario scenario =
      lcp::open_scenario(std::string(std::istreambuf_iterator<char>(std::cin), {}), warnings);

  std::string phase = "Reading the task";
  Clock::time_point began = Clock::now();
  const auto end_phase = [&](std::string_view next) {
    const Clock::time_point now = Clock::now();
    std::cout << "[" << lcp::json_string(phase) << "," << std::chrono::duration<double>(now - began).count() << ","
              << peak_megabytes() << "]";
    phase = next;
    began = now;
  };
  lcp::Progress progress([&](std::string_view current) {
    if (current == phase) return true;
    end_phase(current);
    std::cout << ",";
    return true;
  });
  std::cout << "{\"phases\": [";
  const lcp::Answer answer = lcp::solve(scenario, {.states = 100'000'000}, progress);
  end_phase("");
  std::cout << "], \"report\": " << lcp::write_json_report(answer, {}, {}) << "}\n";
}
