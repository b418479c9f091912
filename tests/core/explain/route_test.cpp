#include "explain/route.hpp"

#include "api/page_session.hpp"
#include "helpers/generators.hpp"
#include "helpers/testing.hpp"

namespace lcp::testing {
namespace {

using Route = std::vector<Index>;

Route route_of(const Answer& answer) {
  return likeliest_route(answer.built.world, *answer.built.info, answer.automaton, answer.policy());
}

Route route_on(const std::string& spec, const std::string& map) {
  return route_of(solved(
      grid_scenario(spec, R"("tiles": {"a": {"labels": ["a"]}, "b": {"labels": ["b"]}, "~": {"cost": 0.1}}, )" + map)));
}

/// In a table, whose locations are its states.
bool is_walkable(const Route& route, const World& world) {
  for (std::size_t step = 1; step < route.size(); ++step) {
    bool found = false;
    for (const Index pair : world.space.pairs(WorldState{route[step - 1]})) {
      for (const Index transition : world.dynamics.transitions(pair))
        found = found || world.dynamics.target[transition] == route[step];
    }
    if (!found) return false;
  }
  return true;
}

}  // namespace

TEST_CASE("a route ends where the task is done, and a patrol's closes its loop") {
  CHECK(route_on("F a", R"("map": ["S.a.~"], "slip": 0.2)") == Route{0, 1, 2});
  CHECK(route_on("F a & G !b", R"("map": ["S.a.b"], "slip": 0.2)") == Route{0, 1, 2});
  CHECK(route_on("F a", R"("map": ["S#a"])").empty());
  CHECK(route_of(solved(example("safe-delivery"))).size() == 2);
  for (const std::string slip : {"0", "0.3"}) {
    const Route patrol = route_on("GF a & GF b", R"("map": ["S.a.b"], "slip": )" + slip);
    CHECK(patrol == Route{0, 1, 2, 3, 4, 3, 2, 3, 4});
  }
  const Route timed = route_of(solved(example("infinite-loop-2")));
  REQUIRE(timed.size() > 10);
  CHECK(timed.back() == timed[timed.size() - 11]);
}

TEST_CASE("a route takes the likelier way, however long and unlikely that is") {
  constexpr Index length = 1200;
  Table table{{{"start", {}, {{"go", 1, {{1, 0.3}, {2, 0.7}}}}},
               {"goal", {"a"}, {{"go", 1, {{1, 1}}}}},
               {"detour", {}, {{"go", 1, {{1, 1}}}}}},
              {{3, 1}}};
  for (const Index place : indices(length)) {
    table.states.push_back(
        {"s" + std::to_string(place), {}, {{"go", 1, {{3 + place, 0.5}, {place + 1 < length ? 4 + place : 0, 0.5}}}}});
  }
  const Answer answer = solved(table_scenario("F a", table));
  const Route route = route_of(answer);
  REQUIRE(route.size() == length + 3);
  CHECK(answer.built.info->state_name(WorldState{route[length + 1]}) == "detour");
}

TEST_CASE("there is a route that can be walked just if the policy can succeed") {
  Random random(12);
  for (int trial = 0; trial < scaled(150); ++trial) {
    const Answer answer = solved(table_scenario(random_task(random, 2), random_table(random, {6, 2, 3})));
    const Route route = route_of(answer);
    REQUIRE(route.empty() == (answer.evaluation().score.probability == 0));
    REQUIRE(is_walkable(route, answer.built.world));
  }
}

TEST_CASE("a request for the route never fails") {
  PageSession session;
  Progress progress;
  const auto ask = [&](const char* method, const std::string& text) {
    return session.handle(method, text, progress, [](const PageSession::Reply&) {}).json;
  };
  CHECK(ask("route", "{}") == R"({"value":[]})");
  ask("learn", R"({"spec": "F goal", "world": {"type": "mountain-car"}, "learning": {"samples": 3000}})");
  CHECK(mentions(ask("run", R"({"seed": 1})"), "position"));
  CHECK(ask("route", "{}") == R"({"value":[]})");
}

TEST_CASE("a chain that is too large has no route") {
  const auto route_with = [](Index states, Index outcomes) {
    WorldBuilder builder({}, {});
    builder.add_start(0, 1);
    for (const Index state : indices(states)) {
      for (const Index outcome : indices(outcomes)) builder.add_outcome((state + outcome) % states, 1.0 / outcomes);
      builder.end_action(1);
      builder.end_state({});
    }
    const Automaton anything{{{{{AutomatonState::initial, true}}, {}, true, {}}}};
    return likeliest_route(std::move(builder).finish(), *solved(example("safe-delivery")).built.info, anything, {});
  };
  CHECK(!route_with(1000, 200).empty());
  CHECK(route_with(1000, 600).empty());
}

TEST_CASE("a short route is found beside any number of unlikely states") {
  constexpr Index states = 1000;
  constexpr Index outcomes = 600;
  WorldBuilder builder({"a"}, {});
  builder.add_start(0, 1);
  builder.add_outcome(1, 0.9);
  builder.add_outcome(2, 0.1);
  builder.end_action(1);
  builder.end_state({});
  builder.add_outcome(1, 1);
  builder.end_action(1);
  builder.end_state({0});
  for (const Index state : indices(states)) {
    for (const Index outcome : indices(outcomes)) builder.add_outcome(2 + (state + outcome) % states, 1.0 / outcomes);
    builder.end_action(1);
    builder.end_state({});
  }
  const Automaton::Edge done{AutomatonState{1}, true};
  const Automaton reach{
      {{{{AutomatonState::initial, false}, done}, {}, false, {}}, {{done, done}, {}, true, {}, true}}};
  CHECK(likeliest_route(std::move(builder).finish(), *solved(example("safe-delivery")).built.info, reach, {}) ==
        Route{0, 1});
}

}  // namespace lcp::testing
