#include "session/trade_offs.hpp"

#include "explain/run.hpp"
#include "helpers/generators.hpp"
#include "helpers/testing.hpp"

namespace lcp::testing {
namespace {

TradeOffs curves_of(const Scenario& scenario) {
  Progress progress;
  return trace_trade_offs(pose(scenario, {}, progress), scenario.planning, {}, progress);
}

Table gambles(std::vector<Table::Action> actions) {
  return {{{"s", {}, std::move(actions)},
           {"goal", {"goal"}, {{"rest", 1, {{1, 1}}}}},
           {"pit", {}, {{"rest", 1, {{2, 1}}}}}},
          {{0, 1}}};
}

/// Gives each state's dear first action a cheap twin that may end in the pit.
void add_reckless_twins(Table& table, Index trap) {
  for (Table::State& state : table.states) {
    if (state.actions[0].cost < 4) continue;
    Table::Action twin{"reckless", 0.5, state.actions[0].outcomes};
    for (auto& outcome : twin.outcomes) outcome.probability *= 0.9;
    twin.outcomes.push_back({trap, 0.1});
    state.actions.push_back(twin);
  }
}

Score at_risk(Scenario scenario, double risk) {
  scenario.planning.risk = risk;
  return solved(scenario).evaluation().score;
}

/// A mean, and whether a stated value lies within five standard errors of it.
struct Sample {
  std::vector<double> values;

  bool agrees_with(double stated, double allowance) const {
    const auto size = static_cast<double>(values.size());
    double mean = 0;
    double square = 0;
    for (const double value : values) {
      mean += value / size;
      square += value * value / size;
    }
    return values.size() < 30 ||
           std::abs(mean - stated) <= 5 * std::sqrt(std::max(0.0, square - mean * mean) / size) + allowance;
  }
};

/// Solving afresh with the point's options must give its figures, and so must simulating that policy.
void check_point(Scenario scenario, const TradeOff& point) {
  scenario.planning = point.options;
  const Answer answer = solved(scenario);
  const Score& stated = point.evaluation.score;
  REQUIRE(answer.evaluation().score.probability == near(stated.probability));
  REQUIRE(answer.evaluation().score.costs->value == near(stated.costs->value));
  REQUIRE(stated.probability >= answer.plan.optimum.probability - point.options.risk - 1e-9);

  constexpr Index steps = 400;
  Sample success;
  Sample transient_cost;
  Sample gain;
  for (const Index seed : indices(120)) {
    const std::vector<RunStep> run = simulate_run(answer.solution(), seed, steps);
    const auto settled = std::find_if(run.begin(), run.end(), [&](const RunStep& step) {
      const Configuration here = step.configuration;
      return here.mode != Mode::travelling ||
             (!here.violated() && answer.automaton[here.product_state.automaton].finished);
    });
    success.values.push_back(settled != run.end() ? 1 : 0);
    if (settled == run.end()) continue;
    transient_cost.values.push_back(settled->cost);
    gain.values.push_back((run.back().cost - run[steps / 4].cost) / (0.75 * steps));
  }
  REQUIRE(success.agrees_with(stated.probability, 0.05));
  REQUIRE(transient_cost.agrees_with(stated.costs->transient_cost, 0.03 * stated.costs->transient_cost + 0.2));
  REQUIRE(gain.agrees_with(stated.costs->gain, 0.06));
}

}  // namespace

TEST_CASE("every policy on both curves keeps its figures when solved afresh and when simulated") {
  Random random(1);
  std::size_t risky = 0;
  std::size_t paced = 0;
  for (int trial = 0; trial < 80; ++trial) {
    CAPTURE(trial);
    Table table = random_table(random, {8, 3, 2, {0.5, 1, 4, 9}});
    table.states[7] = {"pit", {}, {{"rest", 1, {{7, 1}}}}};
    add_reckless_twins(table, 7);
    const Scenario scenario = table_scenario(trial % 2 == 0 ? "F(a & b)" : "GF a & GF b & GF !c", table);
    const TradeOffs curves = curves_of(scenario);
    for (const TradeOff& point : curves.risk) check_point(scenario, point);
    for (const TradeOff& point : curves.pace) {
      check_point(scenario, point);
      if (point.options.gain_slack)
        REQUIRE(point.evaluation.score.costs->gain <=
                solved(scenario).plan.optimum.costs->gain + *point.options.gain_slack + 1e-9);
    }
    risky += curves.risk.size();
    paced += curves.pace.size();
  }
  CHECK(risky > 20);
  CHECK(paced > 50);
}

TEST_CASE("risk buys the cheap way only if it is enough") {
  const Scenario scenario =
      table_scenario("F goal", gambles({{"sure", 10, {{1, 1}}}, {"quick", 2, {{1, 0.9}, {2, 0.1}}}}));
  CHECK(at_risk(scenario, 0.09).costs->transient_cost == 10);
  CHECK(at_risk(scenario, 0.11).costs->transient_cost == 2);
}

TEST_CASE("giving up on an unlucky run is no saving") {
  for (const double chance_after_giving_up : {0.0, 1e-6}) {
    Table table = gambles({{"go", 1, {{1, 0.9}, {3, 0.1}}}});
    table.states.push_back(
        {"unlucky",
         {},
         {{"toil", 100, {{1, 1}}}, {"give up", 0, {{2, 1 - chance_after_giving_up}, {1, chance_after_giving_up}}}}});
    if (chance_after_giving_up == 0) table.states.back().actions.back().outcomes.pop_back();
    CHECK(at_risk(table_scenario("F goal", table), 1).probability == 1);
  }
}

TEST_CASE("on the large lake, a sliver of chance is pointed out") {
  CHECK(curves_of(example("frozen-lake-8x8")).bargain.has_value());
  CHECK(curves_of(example("in-order")).risk.empty());
}

TEST_CASE("among laps of the least gain, the most frequent win over the nearest") {
  // The nearer a leads into a cycle of 4, and the farther one into a cycle of 3.
  const auto step = [](Index next) { return Table::Action{"on", 1, {{next, 1}}}; };
  const Table table{{{"hub", {}, {step(1), {"other", 1, {{4, 1}}}}},
                     {"near", {"a"}, {step(2)}},
                     {"", {}, {step(3)}},
                     {"", {}, {step(0)}},
                     {"", {}, {step(5)}},
                     {"far", {"a"}, {step(0)}}},
                    {{0, 1}}};
  CHECK(solved(table_scenario("GF a", table)).evaluation().steps_per_lap.value() == near(3));
}

TEST_CASE("slack buys laps by the cheapest way first, and the paper's policy takes ages") {
  Scenario scenario = grid_scenario(
      "GF a & GF b",
      R"("map": ["a~b", "r.."], "tiles": {"a": {"labels": ["a"]}, "b": {"labels": ["b"]}, "~": {"cost": 50}, "r": {"cost": 0, "start": true}})");
  scenario.planning.gain_slack = 0.075;
  CHECK(solved(scenario).evaluation().steps_per_lap.value() == near(80, 1e-3));
  scenario.planning.gain_slack = 100;
  CHECK(solved(scenario).evaluation().steps_per_lap.value() == near(4));
  CHECK(curves_of(example("infinite-loop-1")).papers_pace->evaluation.steps_per_lap.value() > 1000);
}

TEST_CASE("the paper's policy does not depend on the slack") {
  Scenario scenario = example("patrol");
  scenario.planning.papers_pace = true;
  const double steps = solved(scenario).evaluation().steps_per_lap.value();
  scenario.planning.gain_slack = 5;
  CHECK(solved(scenario).evaluation().steps_per_lap.value() == steps);
}

}  // namespace lcp::testing
