#include "helpers/testing.hpp"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <utility>

#include "cli/program.hpp"
#include "formats/files/opening.hpp"
#include "formats/json/field.hpp"

namespace lcp::testing {

std::string example_path(const std::string& name) { return LCP_EXAMPLES "/" + name + ".json"; }

std::string text_of(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

std::string example_text(const std::string& name) { return text_of(example_path(name)); }

Scenario example(const std::string& name) { return scenario_from(example_text(name)); }

Scenario scenario_from(const std::string& json) {
  Warnings warnings;
  Scenario scenario = open_scenario(json, warnings);
  CHECK(warnings.empty());
  return scenario;
}

Scenario grid_scenario(const std::string& spec, const std::string& world) {
  Scenario scenario = scenario_from(R"({"world": {"type": "grid", )" + world + "}}");
  scenario.spec = spec;
  return scenario;
}

Scenario table_scenario(const std::string& spec, Table table, double lambda) {
  return {.spec = spec, .world = std::make_shared<TableWorld>(std::move(table)), .planning = {lambda}};
}

double success_in_trial(const Scenario& scenario, Trial trial) {
  Progress progress;
  return run_trial(pose(scenario, {}, progress), scenario, trial, {}, progress).success_within_horizon;
}

Answer solved(const Scenario& scenario) {
  Progress progress;
  return solve(scenario, {}, progress);
}

Answer learned(const Scenario& scenario) {
  Progress progress;
  return learn(scenario, {}, progress);
}

double Output::number(const std::vector<std::string>& path) const {
  const JsonValue json = parse_json(out);
  Warnings warnings;
  Field field(json, "", out, warnings);
  for (const std::string& key : path) field = field.require(key);
  return field.number({0, 1e300});
}

Output lcp(const std::vector<std::string>& words, const std::string& input) {
  std::istringstream in(input);
  std::ostringstream out;
  std::ostringstream errors;
  const int status = run_program(words, {in, out, errors});
  return {status, out.str(), errors.str()};
}

ScratchFolder::ScratchFolder() : folder_(std::filesystem::temp_directory_path() / "lcp-test-XXXXXX") {
  REQUIRE(mkdtemp(folder_.data()) != nullptr);
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

std::string ScratchFolder::write(const std::string& name, const std::string& content) const {
  std::ofstream(path(name)) << content;
  return path(name);
}

}  // namespace lcp::testing
