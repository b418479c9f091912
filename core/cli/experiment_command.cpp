#include <algorithm>
#include <atomic>
#include <filesystem>
#include <future>
#include <mutex>
#include <ostream>
#include <thread>

#include "cli/commands.hpp"
#include "formats/files/opening.hpp"
#include "formats/report/chart_writer.hpp"
#include "paper_examples.hpp"
#include "session/trials.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

struct Experiment {
  std::string name;
  std::string_view scenario;
  Index seeds;
  std::vector<std::uint64_t> budgets;
  /// Where the automaton is always on an accepting cycle, being on track after some steps says nothing.
  bool is_endless = false;
  std::optional<double> learning_rate = {};  ///< Of the baselines, in place of the paper's.
  Access access = Access::any_state;
};

std::vector<Experiment> papers_experiments() {
  const std::vector<std::uint64_t> loop_budgets = {25, 50, 100, 300, 1000, 3000, 10'000, 30'000, 100'000};
  return {
      {"pacman", paper_examples::pacman, 20, {3630, 7260, 10'890, 14'520, 21'780, 36'300, 79'860, 160'000, 640'000}},
      {"mountain-car", paper_examples::mountain_car, 20, {3072, 6144, 15'360, 30'720, 61'440, 153'600, 307'200}},
      {"safe-delivery", paper_examples::safe_delivery, 40, {4, 8, 16, 40, 80, 160, 400, 1000, 4000}},
      {"infinite-loop-1", paper_examples::infinite_loop_1, 20, loop_budgets, true},
      {"infinite-loop-2", paper_examples::infinite_loop_2, 20, loop_budgets}};
}

class ProgressBar {
 public:
  ProgressBar(std::string name, std::size_t total, const Streams& streams)
      : name_(std::move(name)), total_(total), streams_(streams) {}

  /// In a log, only the full bar is written.
  void advance() {
    constexpr std::size_t width = 30;
    const std::lock_guard lock(mutex_);
    if (++done_ < total_ && !streams_.errors_are_terminal) return;
    const std::size_t filled = width * done_ / total_;
    streams_.errors << (streams_.errors_are_terminal ? "\r[" : "[") << std::string(filled, '#')
                    << std::string(width - filled, ' ') << "] " << done_ << "/" << total_ << " " << name_
                    << (done_ == total_ ? "\n" : "") << std::flush;
  }

 private:
  std::string name_;
  std::size_t total_;
  std::size_t done_ = 0;
  const Streams& streams_;
  std::mutex mutex_;
};

std::vector<TrialResult> run_in_parallel(const Scenario& scenario, const std::vector<Trial>& trials, unsigned threads,
                                         ProgressBar& bar) {
  Progress unwatched;
  const Question question = pose(scenario, {}, unwatched, Known::beta);
  std::vector<TrialResult> results(trials.size());
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    Progress progress;
    for (std::size_t trial = next++; trial < trials.size(); trial = next++) {
      results[trial] = run_trial(question, scenario, trials[trial], {}, progress);
      bar.advance();
    }
  };
  std::vector<std::future<void>> workers;
  while (workers.size() < threads) workers.push_back(std::async(std::launch::async, work));
  for (std::future<void>& worker : workers) worker.get();
  return results;
}

std::string trials_csv(const std::vector<Trial>& trials, const std::vector<TrialResult>& results) {
  std::string csv = "method,budget,seed,samples,success_within_horizon,probability\n";
  for (const Index number : indices_of(trials)) {
    const TrialResult& result = results[number];
    csv += join({std::string(method_names[index_of(trials[number].method)]), std::to_string(trials[number].budget),
                 std::to_string(trials[number].seed), std::to_string(result.samples),
                 format_number(result.success_within_horizon),
                 result.probability ? format_number(*result.probability) : ""},
                ",") +
           "\n";
  }
  return csv;
}

std::string table_of_means(const std::vector<Curve>& curves) {
  std::string text = padded("samples", 12);
  for (const Curve& curve : curves) text += padded(curve.name, 13);
  for (const Index row : indices_of(curves[0].points)) {
    text += "\n" + padded(format_count(curves[0].points[row].budget), 12);
    for (const Curve& curve : curves)
      text += padded(format_number(std::round(1000 * curve.points[row].mean) / 1000), 13);
  }
  return text + "\n";
}

std::string run_experiment(const Experiment& experiment, unsigned threads, const std::string& folder,
                           const Streams& streams) {
  Warnings unused;
  Scenario scenario = open_scenario(experiment.scenario, unused);
  if (experiment.learning_rate) scenario.learning.q_learning.learning_rate = *experiment.learning_rate;
  std::vector<Trial> trials;
  for (const Index method : indices_of(method_names)) {
    if (Method{method} == Method::paper && experiment.access == Access::episodes) continue;
    const Access access = Method{method} == Method::certified ? experiment.access : Access::any_state;
    for (const std::uint64_t budget : experiment.budgets) {
      for (const Index seed : indices(experiment.seeds)) trials.push_back({Method{method}, budget, seed + 1, access});
    }
  }
  ProgressBar bar(experiment.name, trials.size(), streams);
  const std::vector<TrialResult> results = run_in_parallel(scenario, trials, threads, bar);

  std::vector<Curve> curves;
  curves.reserve(method_names.size());
  for (const std::string_view method : method_names) curves.push_back({std::string(method), {}});
  for (std::size_t first = 0; first < trials.size(); first += experiment.seeds) {
    std::vector<double> scores;
    for (const Index seed : indices(experiment.seeds)) {
      scores.push_back(experiment.is_endless ? results[first + seed].probability.value_or(0)
                                             : results[first + seed].success_within_horizon);
    }
    curves[index_of(trials[first].method)].points.push_back(
        summarise_seeds(static_cast<double>(trials[first].budget), scores));
  }
  std::erase_if(curves, [](const Curve& curve) { return curve.points.empty(); });
  const std::string measure =
      (experiment.is_endless ? "chance of success"
                             : "success within " + std::to_string(usual_horizon(scenario)) + " steps") +
      ", " + std::to_string(experiment.seeds) + " seeds" +
      (experiment.access == Access::episodes ? ", in episodes" : "");
  const std::string stem = folder + "/" + experiment.name;
  write_file(stem + ".csv", trials_csv(trials, results));
  write_file(stem + ".svg", write_chart(scenario.title, measure, curves));
  return scenario.title + ": mean " + measure + "\n" + table_of_means(curves) + "Wrote " + printable(stem) +
         ".csv and .svg\n\n";
}

}  // namespace

std::string experiment_command(const Arguments& arguments, Console& console) {
  std::vector<Experiment> experiments = papers_experiments();
  std::vector<std::string> names;
  names.reserve(experiments.size());
  for (const Experiment& experiment : experiments) names.push_back(experiment.name);
  const std::vector<std::string>& wanted = arguments.subjects.empty() ? names : arguments.subjects;
  for (const std::string& name : wanted) {
    if (std::find(names.begin(), names.end(), name) == names.end())
      throw InputError({"There is no experiment " + in_quotes(name) + ". They are: " + join(names, ", ") + "."});
  }
  const auto threads = static_cast<unsigned>(
      arguments.whole_number("--threads", 1, 1024).value_or(std::max(1U, std::thread::hardware_concurrency())));
  const std::optional<std::uint64_t> seeds = arguments.whole_number("--seeds", 1, 10'000);
  const std::optional<double> learning_rate = arguments.number("--learning-rate", {0, 1, true});
  const std::string access = arguments.text("--access").value_or("any-state");
  if (std::find(access_names.begin(), access_names.end(), access) == access_names.end())
    throw InputError({"This must be any-state or episodes, not " + in_quotes(access) + ".", {"--access"}});
  const std::string folder = arguments.text("--out").value_or("results");
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error)
    throw InputError({"The folder " + in_quotes(folder) + " cannot be made: " + error.message() + ".", {"--out"}});

  std::string output;
  for (Experiment& experiment : experiments) {
    experiment.seeds = static_cast<Index>(seeds.value_or(experiment.seeds));
    experiment.learning_rate = learning_rate;
    experiment.access = access == "episodes" ? Access::episodes : Access::any_state;
    if (std::find(wanted.begin(), wanted.end(), experiment.name) != wanted.end())
      output += run_experiment(experiment, threads, folder, console.streams());
  }
  return output;
}

}  // namespace lcp
