#include "helpers/testing.hpp"

namespace lcp::testing {

TEST_CASE("the paper's examples and the lake have their known answers") {
  const Score lake = solved(example("frozen-lake")).plan.optimum;
  CHECK(lake.probability == near(14.0 / 17, 1e-12));
  const Score delivery = solved(example("safe-delivery")).plan.optimum;
  CHECK(delivery.probability == 0.5);
  CHECK(delivery.costs->transient_cost == 1);
  CHECK(delivery.costs->value == 1);
  const Answer pacman = solved(example("pacman"));
  CHECK(pacman.built.world.space.state_count() == 1452);
  CHECK(pacman.plan.optimum.costs->value == near(10.2494078, 1e-8));
}

TEST_CASE("a patrol really patrols") {
  CHECK(solved(example("infinite-loop-1")).evaluation().label_frequency == std::vector{0.125, 0.125});
  CHECK(solved(example("infinite-loop-2")).evaluation().label_frequency == std::vector{0.1, 0.1});
}

TEST_CASE("where laps cost extra, they use up the slack and no more") {
  Scenario scenario = grid_scenario(
      "GF a & GF b",
      R"("map": ["a.r.b", "..S.."], "tiles": {"a": {"labels": ["a"]}, "b": {"labels": ["b"]}, "r": {"cost": 0.25}})");
  scenario.planning.gain_slack = 0.05;
  const Answer answer = solved(scenario);
  CHECK(answer.plan.optimum.costs->gain == 0.25);
  CHECK(answer.evaluation().score.costs->gain == near(0.3, 1e-4));
  CHECK(answer.evaluation().label_frequency[0] == near(1.0 / 90, 1e-3));
  scenario.planning.gain_slack = 0;
  CHECK(solved(scenario).evaluation().score.probability == 1);
}

TEST_CASE("the agent settles or passes through, as lambda and its entrance decide") {
  const Table table{{{"back", {"ok"}, {{"walk", 9, {{1, 1}}}, {"rest", 5, {{0, 1}}}}},
                     {"door", {"ok"}, {{"walk", 9, {{0, 1}}}, {"leave", 1, {{2, 1}}}}},
                     {"home", {"ok"}, {{"rest", 1, {{2, 1}}}}}},
                    {{0, 0.5}, {1, 0.5}}};
  const Costs mixed = *solved(table_scenario("GF ok", table, 1)).evaluation().score.costs;
  CHECK(mixed.transient_cost == 0.5);
  CHECK(mixed.gain == 3);
  CHECK(solved(table_scenario("GF ok", table, 100)).evaluation().score.costs->gain == 1);
}

TEST_CASE("the automaton never has to foresee a coin") {
  const std::vector<Table::Action> flip = {{"flip", 1, {{0, 0.5}, {1, 0.5}}}};
  const Table coin{{{"heads", {"a"}, flip}, {"tails", {"b"}, flip}}, {{0, 1}}};
  for (const char* task :
       {"G(X a | X b) & GF(a & X b) & (FG a | GF b)", "FG((X a & GF a) | (X b & GF b))", "F((X a | X b) W false)"}) {
    CHECK(solved(table_scenario(task, coin)).evaluation().score.probability == 1);
  }
}

TEST_CASE("success within a horizon waits for the accepting cycle") {
  Scenario scenario = grid_scenario("F g", R"("map": ["S..g"], "tiles": {"g": {"labels": ["g"]}})");
  scenario.planning.horizon = 2;
  CHECK(solved(scenario).evaluation().success_within_horizon == 0.0);
  scenario.planning.horizon = 3;
  CHECK(solved(scenario).evaluation().success_within_horizon == 1.0);
}

TEST_CASE("planning reports its phases and can be cancelled in any of them") {
  const Scenario scenario = example("frozen-lake");
  int reports = 0;
  Progress counting([&](std::string_view) { return ++reports > 0; });
  solve(scenario, {}, counting);
  CHECK(reports >= 7);
  for (int allowed = 0; allowed < reports; ++allowed) {
    Progress cancelling([left = allowed](std::string_view) mutable { return left-- > 0; });
    CHECK_THROWS_AS(solve(scenario, {}, cancelling), Cancelled);
  }
}

}  // namespace lcp::testing
