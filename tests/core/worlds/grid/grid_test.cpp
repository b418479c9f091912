#include <map>

#include "helpers/testing.hpp"
#include "worlds/grid/grid_world.hpp"

namespace lcp::testing {
namespace {

using Chances = std::map<std::string, double>;

BuiltWorld built(const std::string& world, const Limits& limits = {}) {
  Progress progress;
  Warnings warnings;
  return grid_scenario("", world).world->generator({})->build(StateSet::reachable, {}, limits, progress, warnings);
}

void check_first_step(const std::string& world, const std::string& action, const Chances& expected) {
  const BuiltWorld grid = built(world);
  Chances outcomes;
  for (const Index pair : grid.world.space.pairs(WorldState{0})) {
    if (grid.info->action_name(WorldState{0}, Action{pair}) != action) continue;
    for (const Index transition : grid.world.dynamics.transitions(pair)) {
      outcomes[grid.info->state_name(WorldState{grid.world.dynamics.target[transition]})] =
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

TEST_CASE("wind takes over a step, even that of staying") {
  const std::string gust = R"("map": [".S.", "..."], "tiles": {"S": {"wind": {"to": "right", "chance": 0.3}}})";
  check_first_step(gust, "down", {{"agent at [1, 1]", 0.7}, {"agent at [0, 2]", 0.3}});
  check_first_step(gust, "stay", {{"agent at [0, 1]", 0.7}, {"agent at [0, 2]", 0.3}});
  check_first_step(R"("map": [".S."], "slip": 0.5, "tiles": {"S": {"wind": {"to": "left"}}})", "right",
                   {{"agent at [0, 0]", 1}});
}

TEST_CASE("a door opens once its own key has been picked up") {
  const std::string tiles =
      R"(, "tiles": {"k": {"labels": ["key"], "pickup": true}, "c": {"labels": ["coin"], "pickup": true},
                                          "D": {"door": "key"}, "g": {"labels": ["goal"]}})";
  CHECK(chance("F goal", R"("map": ["cSDgk"])" + tiles) == 0);
  CHECK(solved(grid_scenario("F goal", R"("map": ["SkDg"])" + tiles)).plan.optimum.costs->transient_cost == 3);
  CHECK(solved(grid_scenario("F goal", R"("map": ["k.SDg"])" + tiles)).plan.optimum.costs->transient_cost == 6);
  CHECK(mentions(refusal([] { built(R"("map": ["SD"], "tiles": {"D": {"door": "key"}})"); }).message, "nothing opens"));
}

TEST_CASE("a mover walks its route there and back, or round if it is closed") {
  const std::string map = R"("map": ["S#..", "##.."], "movers": [{"label": "m", "route": )";
  CHECK(built(map + "[[0, 2], [0, 3], [1, 3], [1, 2]]}]").world.space.state_count() == 6);
  CHECK(built(map + "[[0, 2], [0, 3], [1, 3], [1, 2], [0, 2]]}]").world.space.state_count() == 4);
  CHECK(built(map + "[[0, 2]]}]").world.space.state_count() == 1);
  CHECK(mentions(refusal([&] { built(map + "[[0, 2], [1, 3]]}]"); }).message, "not next to"));
  // The agent cannot slip past it in a corridor.
  CHECK(
      chance(
          "!m U g",
          R"("map": ["S..g"], "tiles": {"g": {"labels": ["g"]}}, "movers": [{"label": "m", "route": [[0, 2], [0, 1]]}])") ==
      0);
}

TEST_CASE("a fence stops the agent and movers both ways, also across the edge of a map that wraps") {
  const std::string fenced = R"("map": ["...", ".S.", "..."], "fences": [[[1, 1], [1, 2]], [[0, 1], [1, 1]]])";
  check_first_step(fenced, "right", {{"agent at [1, 1]", 1}});
  check_first_step(fenced, "up", {{"agent at [1, 1]", 1}});
  check_first_step(fenced, "left", {{"agent at [1, 0]", 1}});
  const std::string ring = R"("map": ["S..", "...", "..."], "wrap": true)";
  check_first_step(ring, "left", {{"agent at [0, 2]", 1}});
  check_first_step(ring, "up", {{"agent at [2, 0]", 1}});
  check_first_step(ring + R"(, "fences": [[[0, 2], [0, 0]]])", "left", {{"agent at [0, 0]", 1}});
  check_first_step(
      R"("map": ["S#..."], "wrap": true, "fences": [[[0, 3], [0, 4]]], "movers": [{"label": "m", "at": [0, 4]}])",
      "stay", {{"agent at [0, 0], m at [0, 0]", 1}});
}

TEST_CASE("a diagonal needs both ways round the corner, costs the root of 2, and slips by 45 degrees") {
  const auto eight = [](const std::string& rest) { return R"("moves": 8, )" + rest; };
  check_first_step(eight(R"("map": ["S.", ".."])"), "down-right", {{"agent at [1, 1]", 1}});
  for (const char* blocked :
       {R"("map": ["S#", ".."])", R"("map": ["S.", "#."])", R"("map": ["S.", ".#"])",
        R"("map": ["S.", ".."], "fences": [[[0, 1], [1, 1]]])", R"("map": ["S.", ".."], "fences": [[[0, 0], [1, 0]]])",
        R"("map": ["SD", ".."], "tiles": {"D": {"door": "k"}, "k": {"labels": ["k"], "pickup": true}})"})
    check_first_step(eight(blocked), "down-right", {{"agent at [0, 0]", 1}});
  const std::string icy = eight(R"("map": ["...", ".S.", "..."], "slip": 0.2)");
  check_first_step(icy, "up", {{"agent at [0, 1]", 0.8}, {"agent at [0, 0]", 0.1}, {"agent at [0, 2]", 0.1}});
  check_first_step(icy, "down-left", {{"agent at [2, 0]", 0.8}, {"agent at [1, 0]", 0.1}, {"agent at [2, 1]", 0.1}});
  const Answer answer =
      solved(grid_scenario("F g", eight(R"("map": ["S.", ".g"], "cost": 3, "tiles": {"g": {"labels": ["g"]}})")));
  CHECK(answer.plan.optimum.costs->transient_cost == near(3 * std::sqrt(2.0)));
}

TEST_CASE("an agent with a heading turns on the spot, and neither a slip nor a teleport turns it") {
  const std::string room = R"("map": ["...", ".S.", "..."], "moves": "heading", "facing": "up", "slip": 0.2)";
  check_first_step(room, "left", {{"agent at [1, 1] facing left", 1}});
  check_first_step(room, "right", {{"agent at [1, 1] facing right", 1}});
  check_first_step(
      room, "forward",
      {{"agent at [0, 1] facing up", 0.8}, {"agent at [1, 0] facing up", 0.1}, {"agent at [1, 2] facing up", 0.1}});
  check_first_step(room + R"(, "tiles": {"S": {"teleport": [2, 2]}})", "left", {{"agent at [2, 2] facing up", 1}});
}

TEST_CASE("a slip may also make a move fail, or bring about any action") {
  const std::string room = R"("map": ["...", ".S.", "..."], "slip": 0.5, "drift": )";
  check_first_step(room + R"("none")", "up", {{"agent at [0, 1]", 0.5}, {"agent at [1, 1]", 0.5}});
  check_first_step(room + R"("any")", "stay",
                   {{"agent at [1, 1]", 0.6},
                    {"agent at [0, 1]", 0.1},
                    {"agent at [2, 1]", 0.1},
                    {"agent at [1, 0]", 0.1},
                    {"agent at [1, 2]", 0.1}});
  check_first_step(room + R"("any", "moves": "heading", "stay": false)", "left",
                   {{"agent at [1, 1] facing up", 2.0 / 3},
                    {"agent at [1, 1] facing down", 1.0 / 6},
                    {"agent at [1, 2] facing right", 1.0 / 6}});
}

TEST_CASE("a rule that makes no sense is refused with its key") {
  for (const auto& entry : {std::pair{R"("fences": [[[0, 0], [1, 1]]])", "world.fences[0]"},
                            {R"("fences": [[[0, 0], [0, 2]]])", "world.fences[0]"},
                            {R"("fences": [[[0, 0], [0, 3]]])", "world.fences[0][1][1]"},
                            {R"("fences": [[0, 0], [0, 1]])", "world.fences[0][0]"},
                            {R"("moves": 6)", "world.moves"},
                            {R"("moves": "8")", "world.moves"},
                            {R"("drift": "back")", "world.drift"},
                            {R"("moves": "heading", "facing": "north")", "world.facing"},
                            {R"("action_order": ["up", "up"])", "world.action_order[1]"},
                            {R"("tiles": {"t": {"teleport": [1, 0]}})", "world.tiles.t.teleport"},
                            {R"("tiles": {"t": {"teleport": [0, 0], "trap": true}})", "world.tiles.t"}})
    CHECK(refusal([&] { built(R"("map": ["S..", "#.."], )" + std::string(entry.first)); }).place.path == entry.second);
}

}  // namespace lcp::testing
