#include <map>

#include "helpers/testing.hpp"
#include "worlds/grid_world.hpp"

namespace lcp::testing {
namespace {

using Chances = std::map<std::string, double>;

BuiltWorld built(const std::string& world, const Limits& limits = {}) {
  Progress progress;
  return build_world(std::get<Grid>(grid_scenario("", world).world), limits, progress);
}

void check_first_step(const std::string& world, const std::string& action, const Chances& expected) {
  const BuiltWorld grid = built(world);
  Chances outcomes;
  for (const Index pair : grid.world.outline.pairs(WorldState{0})) {
    if (grid.legend->action_name(WorldState{0}, Action{pair}) != action) continue;
    for (const Index transition : grid.world.dynamics.transitions(pair)) {
      outcomes[grid.legend->state_name(WorldState{grid.world.dynamics.target[transition]})] =
          grid.world.dynamics.probability[transition];
    }
  }
  CHECK(outcomes.size() == expected.size());
  for (const auto& outcome : expected) CHECK(outcomes[outcome.first] == near(outcome.second));
}

double chance(const std::string& spec, const std::string& world) {
  return solved(grid_scenario(spec, world)).plan.optimum.probability;
}

}  // namespace

TEST_CASE("a move slips sideways, a wall stops it, and staying never slips") {
  const std::string world = R"("map": [".#.", ".S.", "..."], "slip": 0.2)";
  check_first_step(world, "right", {{"agent at [1, 2]", 0.8}, {"agent at [1, 1]", 0.1}, {"agent at [2, 1]", 0.1}});
  check_first_step(world, "stay", {{"agent at [1, 1]", 1}});
  check_first_step(R"("map": ["S.", ".."], "slip": 0.2, "tiles": {"S": {"slip": 0}})", "right",
                   {{"agent at [0, 1]", 1}});
  check_first_step(R"("map": ["S."], "tiles": {"S": {"trap": true}})", "right", {{"agent at [0, 0]", 1}});
}

TEST_CASE("a mover chases by walking distance, after the agent has moved") {
  check_first_step(R"("map": ["S#.", ".#.", "..."], "movers": [{"label": "m", "at": [1, 2], "chase": 0.4}])", "stay",
                   {{"agent at [0, 0], m at [2, 2]", 0.7}, {"agent at [0, 0], m at [0, 2]", 0.3}});
  check_first_step(R"("map": ["S.."], "movers": [{"label": "m", "at": [0, 1]}])", "right",
                   {{"agent at [0, 1], m at [0, 1]", 1}});
  check_first_step(R"("map": ["S#..."], "movers": [{"label": "m", "at": [0, 3], "chase": 1}])", "stay",
                   {{"agent at [0, 0], m at [0, 2]", 0.5}, {"agent at [0, 0], m at [0, 4]", 0.5}});
  check_first_step(R"("map": ["S#."], "movers": [{"label": "m", "at": [0, 2]}])", "stay",
                   {{"agent at [0, 0], m at [0, 2]", 1}});
}

TEST_CASE("a pickup's labels hold once") {
  const std::string tiles = R"(, "tiles": {"f": {"labels": ["food"], "pickup": true}})";
  CHECK(chance("F food", R"("map": ["Sf."])" + tiles) == 1);
  CHECK(chance("F(food & XF food)", R"("map": ["Sf."])" + tiles) == 0);
  CHECK(chance("F(food & XF food)", R"("map": ["Sff"])" + tiles) == 1);
}

TEST_CASE("several starts are equally likely, and their labels are read first") {
  CHECK(chance("home", R"("map": ["SSSh"], "tiles": {"h": {"labels": ["home"], "start": true}})") == 0.25);
}

TEST_CASE("a step costs what the cell under the agent costs") {
  const Answer answer = solved(grid_scenario(
      "F g", R"("map": ["S~g"], "cost": 2, "tiles": {"~": {"cost": 5}, "g": {"labels": ["g"], "cost": 100}})"));
  CHECK(answer.plan.optimum.costs->transient_cost == 7);
  CHECK(answer.plan.optimum.costs->gain == 2);
}

TEST_CASE("a world past the limit on states is refused") {
  const std::string crowd =
      R"("map": ["S.....", "......"], "movers": [{"label": "m", "at": [1, 5]}, {"label": "m", "at": [1, 4]}])";
  CHECK(mentions(refusal<LimitError>([&] { built(crowd, {.states = 100}); }).message, "more than 100 states"));
  CHECK_THROWS_AS(built(crowd, {.states = 500}), LimitError);
  CHECK_THROWS_AS(built(R"("map": ["S)" + std::string(70, 'f') + R"("], "tiles": {"f": {"pickup": true}})"),
                  LimitError);
}

}  // namespace lcp::testing
