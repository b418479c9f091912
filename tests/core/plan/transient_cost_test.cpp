#include "explain/prospects.hpp"
#include "explain/run.hpp"
#include "formats/hoa/hoa_reader.hpp"
#include "helpers/testing.hpp"

namespace lcp::testing {
namespace {

/// The near goal has the longer way home.
Table courier_table() {
  return {{{"s", {}, {{"short", 1, {{1, 1}}}, {"long", 5, {{2, 1}}}}},
           {"near", {"goal"}, {{"taxi", 200, {{3, 1}}}, {"walk", 100, {{3, 1}}}}},
           {"far", {"goal"}, {{"walk", 10, {{3, 1}}}}},
           {"home", {}, {{"rest", 1, {{3, 1}}}}},
           {"elsewhere", {"ghost"}, {{"rest", 1, {{4, 1}}}}}},
          {{0, 1}}};
}

/// J and g, on which the planner and the evaluation must agree.
std::vector<double> costs_of(const Scenario& scenario) {
  const Answer answer = solved(scenario);
  const Costs best = answer.plan.optimum.costs.value();
  CHECK(answer.evaluation().score.costs->transient_cost == near(best.transient_cost));
  CHECK(answer.evaluation().score.costs->gain == near(best.gain));
  return {best.transient_cost, best.gain};
}

}  // namespace

TEST_CASE("a finished task ends J, and the agent still goes on cheaply") {
  const Scenario scenario = table_scenario("F goal", courier_table());
  CHECK(costs_of(scenario) == std::vector{1.0, 1.0});
  const Answer answer = solved(scenario);
  const std::vector<RunStep> run = simulate_run(answer.solution(), 1, 2);
  CHECK(run.back().cost == 101);
  CHECK(compare_actions(answer.solution(), run[1].configuration.product_state)[0].cost == 1.0);
}

TEST_CASE("a task is finished only if no labels at all could spoil it, not just none of this world") {
  CHECK(costs_of(table_scenario("F goal & G !ghost", courier_table()))[0] == 15);
  CHECK(costs_of(table_scenario("F goal | G !ghost", courier_table()))[0] == 1);
  CHECK(costs_of(table_scenario("F goal & (FG ghost | GF !ghost)", courier_table()))[0] == 1);
  CHECK(costs_of(table_scenario("F(goal & (X ghost | X !ghost))", courier_table()))[0] == 1);
}

TEST_CASE("an imported automaton's task is finished too") {
  const auto with_last_state = [](const std::string& edges) {
    Scenario scenario = table_scenario("", courier_table());
    Warnings warnings;
    scenario.automaton = read_hoa(R"(HOA: v1 Start: 0 AP: 2 "goal" "ghost" Acceptance: 1 Fin(0) --BODY--
      State: 0 [!0] 0 {0} [0] 1 State: 1 )" +
                                      edges + " --END--",
                                  "automaton", warnings);
    return costs_of(scenario)[0];
  };
  CHECK(with_last_state("[t] 1") == 1);
  CHECK(with_last_state("[1] 2 {0} [!1] 1 State: 2 [t] 2") == 1);
  CHECK(with_last_state("[!1] 1") == 15);
  CHECK(with_last_state("[!1] 1 [1] 1 {0}") == 15);
}

TEST_CASE("after a finished task the gain is the least to be had, whatever lambda is") {
  const Table table{
      {{"s", {"goal"}, {{"gamble", 1, {{1, 0.5}, {2, 0.5}}}, {"fare", 50, {{2, 1}}}, {"rest", 3, {{0, 1}}}}},
       {"dear", {}, {{"rest", 21, {{1, 1}}}}},
       {"cheap", {}, {{"rest", 1, {{2, 1}}}}}},
      {{0, 1}}};
  for (const double lambda : {0.0, 1.0, 1e6})
    CHECK(costs_of(table_scenario("F goal", table, lambda)) == std::vector{0.0, 1.0});
}

TEST_CASE("a pickup is no dearer than a label") {
  for (const char* task : {"F food", "F food & G !ghost", "F food & FG !ghost"}) {
    CAPTURE(task);
    const auto row = [&](const std::string& pickup) {
      return grid_scenario(task, R"("map": ["Sf..x"], "tiles": {"x": {"labels": ["ghost"]},
        "f": {"labels": ["food"], "pickup": )" +
                                     pickup + "}}");
    };
    CHECK(costs_of(row("true")) == std::vector{1.0, 1.0});
    CHECK(solved(row("true")).plan.product_state_count == solved(row("false")).plan.product_state_count);
    CHECK(learned(row("true")).evaluation().score.costs->transient_cost == 1);
  }
}

TEST_CASE("the paper's method, too, leaves the way home out of J") {
  Scenario scenario = table_scenario("F goal", courier_table());
  scenario.learning = {.method = Method::paper, .samples_per_pair = 2};
  CHECK(simulate_run(learned(scenario).solution(), 1, 2).back().cost == 101);
}

}  // namespace lcp::testing
