#include "helpers/testing.hpp"
#include "support/text.hpp"

namespace lcp::testing {
namespace {

/// Three rows of four with a mover, and some ice, on which no row is shared.
std::string random_haunted_grid(Random& random) {
  std::string cells = "Sa.b....~$$#";
  for (Index cell = 1; cell < 11; ++cell) std::swap(cells[cell], cells[1 + random.below(10)]);
  return R"("map": [")" + join({cells.substr(0, 4), cells.substr(4, 4), cells.substr(8)}, R"(",")") + R"("],
    "tiles": {"a": {"labels": ["a"]}, "b": {"labels": ["b"]}, "~": {"slip": 0.3}, "$": {"cost": 0.25}},
    "movers": [{"label": "c", "at": [1, )" +
         std::to_string(1 + random.below(2)) + R"(], "chase": 0.4}], "stay": )" +
         (random.below(2) == 0 ? "true" : "false");
}

World without_sharing(const World& world) {
  World plain{world.space, {}};
  for (const Index pair : indices(world.space.pair_count())) {
    for (const Index transition : world.dynamics.transitions(pair))
      plain.dynamics.add_transition(world.dynamics.target[transition], world.dynamics.probability[transition]);
    plain.dynamics.end_pair();
  }
  return plain;
}

}  // namespace

TEST_CASE("sharing rows changes no answer, pace or risk") {
  const std::vector<std::string> tasks = {"F a & G !c",  "!c U (a & (!c U b))", "GF a & GF b",  "GF c",
                                          "GF a & G !c", "F<=4 a & (!c U b)",   "FG !a & GF c", "G(c -> F b) & GF c"};
  Random random(8);
  Progress progress;
  int in_between = 0;
  int with_laps = 0;
  int with_risk = 0;
  for (int trial = 0; trial < scaled(160); ++trial) {
    const std::string grid = random_haunted_grid(random);
    const std::string& task = tasks[trial % tasks.size()];
    CAPTURE(grid);
    CAPTURE(task);
    const Answer answer = solved(grid_scenario(task, grid));
    const World& world = answer.built.world;
    const World plain_world = without_sharing(world);
    REQUIRE(world.dynamics.target.size() < plain_world.dynamics.target.size());

    const PlanOptions options{.lambda = 3, .gain_slack = 0, .horizon = 12};
    const Plan shared = make_plan(world, answer.automaton, options, {}, progress);
    const Plan plain = make_plan(plain_world, answer.automaton, options, {}, progress);
    REQUIRE(shared.product_state_count == plain.product_state_count);
    REQUIRE(shared.optimum.probability == near(plain.optimum.probability));
    REQUIRE(shared.evaluation.score.probability == near(plain.optimum.probability, 1e-7));
    if (!plain.optimum.costs) continue;
    in_between += plain.optimum.probability < 1 ? 1 : 0;
    REQUIRE(shared.optimum.costs->value == near(plain.optimum.costs->value, 1e-7));
    if (task == "GF c") {
      REQUIRE(*shared.evaluation.steps_per_lap == near(*plain.evaluation.steps_per_lap, 1e-3));
      ++with_laps;
    }

    const Plan risky = make_plan(world, answer.automaton, {.lambda = 3, .risk = 0.3}, {}, progress);
    const Score judged = evaluate_policy(plain_world, answer.automaton, risky.policy, {3}, {}, progress).score;
    REQUIRE(judged.probability == near(risky.evaluation.score.probability));
    REQUIRE(judged.costs->value == near(risky.evaluation.score.costs->value));
    REQUIRE(judged.probability >= plain.optimum.probability - 0.3 - 1e-9);
    with_risk += judged.probability < plain.optimum.probability - 1e-6 ? 1 : 0;
  }
  CHECK(in_between > scaled(10));
  CHECK(with_laps > scaled(10));
  CHECK(with_risk > scaled(10));
}

}  // namespace lcp::testing
