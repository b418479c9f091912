#include "helpers/testing.hpp"

#include <fstream>
#include <sstream>
#include <utility>

#include "io/scenario_reader.hpp"

namespace lcp::testing {

std::string example_path(const std::string& name) { return LCP_EXAMPLES "/" + name + ".json"; }

std::string example_text(const std::string& name) {
  std::ostringstream text;
  text << std::ifstream(example_path(name)).rdbuf();
  return text.str();
}

Scenario example(const std::string& name) { return scenario_from(example_text(name)); }

Scenario scenario_from(const std::string& json) {
  Warnings warnings;
  Scenario scenario = read_scenario(json, warnings);
  CHECK(warnings.empty());
  return scenario;
}

Scenario grid_scenario(const std::string& spec, const std::string& world) {
  Scenario scenario = scenario_from(R"({"world": {"type": "grid", )" + world + "}}");
  scenario.spec = spec;
  return scenario;
}

Scenario table_scenario(const std::string& spec, Table table, double lambda) {
  return {"", "", spec, std::move(table), {lambda}, {}};
}

Answer solved(const Scenario& scenario) {
  Progress progress;
  return solve(scenario, {}, progress);
}

Answer learned(const Scenario& scenario) {
  Progress progress;
  return learn(scenario, {}, progress);
}

}  // namespace lcp::testing
