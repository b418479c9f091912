#include "session/draft.hpp"

#include <nlohmann/json.hpp>

#include "explain/route.hpp"
#include "helpers/testing.hpp"

namespace lcp::testing {
namespace {

using Map = std::vector<std::string>;

Scenario painted(const std::string& spec, const Map& map, const std::string& rules = "") {
  std::string rows;
  for (const std::string& row : map) rows += (rows.empty() ? "\"" : ", \"") + row + "\"";
  return grid_scenario(spec, rules + R"("map": [)" + rows + R"(], "tiles": {"a": {"labels": ["a"]},
      "b": {"labels": ["b"]}, "o": {"labels": ["hole"]}, "~": {"cost": 3}, "_": {"cost": 0},
      "k": {"labels": ["key"], "pickup": true}})");
}

std::optional<DraftPicture> drafted(Draft& draft, const Scenario& edited) {
  Progress progress;
  return draft.after_edit(edited, {}, progress);
}

std::optional<DraftPicture> drafted(const Scenario& planned, const Scenario& edited) {
  const Answer answer = solved(planned);
  Draft draft(answer, planned);
  return drafted(draft, edited);
}

/// What a step costs beyond the best, by a plan made afresh. Infinity if it gives up any chance worth the name.
double regret_of(const Answer& fresh, ProductState from, Index symbol) {
  const World& world = fresh.built.world;
  const Plan& plan = fresh.plan;
  Index action = 0;
  while (fresh.built.info->action_symbol(Action{action}) != symbol) ++action;
  const Index pair = world.space.pair(from.world, Action{action});
  double chance = 0;
  double onward = 0;
  for (const Index transition : world.dynamics.transitions(pair)) {
    const WorldState state{world.dynamics.target[transition]};
    const Index next =
        plan.policy.states.find({state, fresh.automaton.read(from.automaton, world.space.letter_at(state)).target});
    if (next == none) continue;
    chance += world.dynamics.probability[transition] * plan.chance[next];
    onward += world.dynamics.probability[transition] * plan.chance[next] * plan.cost_to_go[next];
  }
  const Index number = plan.policy.states.find(from);
  if (chance < plan.chance[number] - 1e-4) return infinity;
  return plan.chance[number] < 1 ? 0 : world.space.cost[pair] + onward / chance - plan.cost_to_go[number];
}

void check_against_fresh_plan(const DraftPicture& picture, const Answer& fresh, double most_regret) {
  const StateSpace& space = fresh.built.world.space;
  const WorldState start = space.initial[0].state;
  const AutomatonState task = fresh.automaton.read(AutomatonState::initial, space.letter_at(start)).target;
  const auto slice = fresh.built.info->slice_through(space, start);
  for (const Index cell : indices_of(slice)) {
    CAPTURE(cell);
    const Index number = slice[cell] ? fresh.plan.policy.states.find({*slice[cell], task}) : none;
    if (!slice[cell] || !space.labels_at(*slice[cell]).empty()) REQUIRE(!picture.action_symbols[cell]);
    if (number == none || fresh.plan.chance[number] == 0) continue;
    REQUIRE(picture.action_symbols[cell]);
    REQUIRE(regret_of(fresh, {*slice[cell], task}, picture.action_symbols[cell].value()) <= most_regret);
  }
}

}  // namespace

TEST_CASE("after each of many random edits, a draft's steps are as good as those of a fresh plan") {
  constexpr Index side = 10;
  const std::string spec = "F a & F b & G !hole";
  Random random(1);
  int drafts = 0;
  for (int trial = 0; trial < scaled(20); ++trial) {
    CAPTURE(trial);
    const bool slips = trial % 2 == 1;
    const std::string rules = slips ? R"("slip": 0.1, )" : "";
    Map map(side, std::string(side, '.'));
    map[0] = "S........a";
    map[side - 1] = "b....o....";
    const Answer planned = solved(painted(spec, map, rules));
    Draft draft(planned, painted(spec, map, rules));
    for (int edit = 0; edit < 25; ++edit) {
      CAPTURE(edit);
      const std::string_view brushes = "####..~o";
      map[1 + random.below(side - 2)][random.below(side)] = brushes[random.below(count_of(brushes))];
      const std::optional<DraftPicture> picture = drafted(draft, painted(spec, map, rules));
      if (!picture) break;
      ++drafts;
      const Answer fresh = solved(painted(spec, map, rules));
      check_against_fresh_plan(*picture, fresh, slips ? 0.2 : 0);
      REQUIRE((slips || !picture->route.empty()));
    }
  }
  CHECK(drafts > scaled(450));
}

TEST_CASE("after each of many random edits, a patrol's draft has as short a route as a fresh plan") {
  constexpr Index side = 10;
  Random random(2);
  int drafts = 0;
  for (int trial = 0; trial < scaled(20); ++trial) {
    CAPTURE(trial);
    const std::string spec = trial % 2 == 0 ? "GF a & GF b & G !hole" : "GF a & GF b & FG !hole";
    Map map(side, std::string(side, '.'));
    map[0] = "S........a";
    map[side - 1] = "b....o....";
    const Answer planned = solved(painted(spec, map));
    Draft draft(planned, painted(spec, map));
    for (int edit = 0; edit < 25; ++edit) {
      CAPTURE(edit);
      map[1 + random.below(side - 2)][random.below(side)] = "####.o"[random.below(6)];
      const std::optional<DraftPicture> picture = drafted(draft, painted(spec, map));
      if (!picture) break;
      ++drafts;
      const Answer fresh = solved(painted(spec, map));
      REQUIRE(picture->route.size() ==
              likeliest_route(fresh.built.world, *fresh.built.info, fresh.automaton, fresh.plan.policy).size());
    }
  }
  CHECK(drafts > scaled(450));
}

TEST_CASE("a draft takes the long way round when a door is walled up, and the short one when it is opened") {
  Map map(40, ".#.");
  map.front() = "S.a";
  map.back() = "...";
  const Scenario open = painted("F a", map);
  const Answer answer = solved(open);
  Draft draft(answer, open);
  map.front() = "S#a";
  CHECK(drafted(draft, painted("F a", map)).value().route.size() == 81);
  CHECK(drafted(draft, open).value().route == std::vector<Index>{0, 1, 2});
}

TEST_CASE("a draft follows a goal that is moved, a pickup, and a task that needs a jump") {
  const auto route = [](const std::string& spec, const Map& before, const Map& after) {
    return drafted(painted(spec, before), painted(spec, after)).value().route;
  };
  CHECK(route("F a", {"S..a"}, {"Sa.."}) == std::vector<Index>{0, 1});
  CHECK(route("F(key & F a)", {"S.k", "..a"}, {"S#k", "..a"}) == std::vector<Index>{0, 3, 4, 5, 2, 5});
  CHECK(route("FG a", {"S.a", "..."}, {"S#a", "..."}) == std::vector<Index>{0, 3, 4, 5, 2});
}

TEST_CASE("whatever tiles of an example are swapped, a draft keeps off the walls and its route begins at the start") {
  Random random(3);
  int routes = 0;
  for (const char* name : {"door-key", "guard", "key-and-door", "office-both", "pacman", "patrol", "windy-cliff"}) {
    CAPTURE(name);
    const Answer answer = solved(example(name));
    for (int trial = 0; trial < scaled(10); ++trial) {
      CAPTURE(trial);
      nlohmann::json edited = nlohmann::json::parse(example_text(name));
      Map map = edited["world"]["map"];
      const auto any_cell = [&]() -> char& {
        std::string& row = map[random.below(count_of(map))];
        return row[random.below(count_of(row))];
      };
      Draft draft(answer, example(name));
      try {
        for (int edit = 0; edit < 6; ++edit) {
          char& first = any_cell();
          std::swap(first, any_cell());
          edited["world"]["map"] = map;
          const std::optional<DraftPicture> picture = drafted(draft, scenario_from(edited.dump()));
          if (!picture) break;
          const auto symbol_at = [&](Index cell) { return map.at(cell / map[0].size())[cell % map[0].size()]; };
          for (const Index cell : indices_of(picture->action_symbols))
            REQUIRE((symbol_at(cell) != '#' || !picture->action_symbols[cell]));
          if (picture->route.empty()) continue;
          ++routes;
          REQUIRE(symbol_at(picture->route[0]) == 'S');
        }
      } catch (const InputError& error) {
        REQUIRE(mentions(error.diagnostic().message, "wall"));  // It has landed on a mover.
      }
    }
  }
  CHECK(routes > scaled(100));
}

TEST_CASE("no draft is made where it takes planning") {
  const Scenario planned = painted("F a & G !hole", {"S..a", "...b"});
  const auto is_drafted = [&](const Scenario& edited) { return drafted(planned, edited).has_value(); };
  CHECK(is_drafted(painted(planned.spec, {"S#.a", "...b"})));
  CHECK(!is_drafted(painted("F b & G !hole", {"S#.a", "...b"})));
  CHECK(!is_drafted(painted(planned.spec, {"S#.a", ".#.b"})));
  CHECK(!is_drafted(painted(planned.spec, {"So.a", "...b"})));
  CHECK(!is_drafted(painted(planned.spec, {"S_.a", "...b"})));
  CHECK(!is_drafted(painted(planned.spec, {"Sk.a", "...b"})));
  CHECK(!is_drafted(painted(planned.spec, {"S..a", "...b", "...."})));
  CHECK(!drafted(painted(planned.spec, {"S..a", "...b"}, R"("moves": 8, )"), painted(planned.spec, {"S#.a", "...b"})));
  const Scenario patrol = painted("GF a & GF b", {"a.S.b", "....."});
  CHECK(!drafted(patrol, painted(patrol.spec, {"a~S.b", "....."})));
  CHECK(!drafted(patrol, painted(patrol.spec, {"a#S.b", ".#..."})));
  CHECK(!drafted(patrol, painted(patrol.spec, {"a.S#b", "...#."})));
  Scenario risky = planned;
  risky.planning.risk = 0.1;
  CHECK(!drafted(risky, risky));

  const Answer answer = solved(planned);
  Draft draft(answer, planned);
  CHECK(!drafted(draft, painted(planned.spec, {"S#.a", ".#.b"})));
  CHECK(!drafted(draft, planned));
}

}  // namespace lcp::testing
