#include "helpers/hard_worlds.hpp"

#include <nlohmann/json.hpp>

#include "helpers/generators.hpp"

namespace lcp::testing {
namespace {

using Tree = nlohmann::ordered_json;
using Outcomes = std::vector<Weighted<Index>>;

template <class Item>
Item one_of(Random& random, std::initializer_list<Item> items) {
  return *(items.begin() + random.below(count_of(items)));
}

double rare(Random& random) { return one_of(random, {0.01, 0.02, 0.05, 0.1}); }
double toll(Random& random) { return one_of(random, {10.0, 30.0, 100.0, 1000.0}); }

Outcomes leaking(Index mostly, Index rarely, double leak) { return {{mostly, 1 - leak}, {rarely, leak}}; }

std::string scenario_text(const std::string& spec, const Tree& world, Random& random) {
  return Tree{{"spec", spec}, {"lambda", one_of(random, {0, 1, 1, 10})}, {"world", world}}.dump();
}

std::string scenario_text(const std::string& spec, const Table& table, Random& random) {
  Tree states;
  for (const Table::State& state : table.states) {
    states[state.name]["labels"] = state.labels;
    for (const Table::Action& action : state.actions) {
      Tree to = Tree::object();
      for (const auto [target, probability] : action.outcomes) {
        const std::string& name = table.states[target].name;
        to[name] = std::min(1.0, to.value(name, 0.0) + probability);
      }
      states[state.name]["actions"][action.name] = {{"cost", action.cost}, {"to", to}};
    }
  }
  return scenario_text(spec, Tree{{"type", "mdp"}, {"initial", table.states[0].name}, {"states", states}}, random);
}

/// States without actions, labelled a, and after them a pit.
Table rooms_and_pit(Index rooms) {
  Table table;
  for (const Index room : indices(rooms)) table.states.push_back({"s" + std::to_string(room), {"a"}, {}});
  table.states.push_back({"pit", {"pit"}, {{"stay", 1, {{rooms, 1}}}}});
  return table;
}

/// A haven and a pit make chances between 0 and 1 common. Some actions get a rare successor.
Table tangle(Random& random, const std::vector<double>& costs) {
  const Index states = 4 + random.below(6);
  Table table = random_table(random, {states, 2, 3, costs});
  if (random.below(4) != 0) {
    table.states[0].labels = {"b"};
    table.states[states - 2] = {"haven", {"a", "b", "c"}, {{"rest", 1, {{states - 2, 1}}}}};
    table.states[states - 1] = {"pit", {}, {{"rest", 1, {{states - 1, 1}}}}};
  }
  const double leak = rare(random);
  for (Table::State& state : table.states) {
    Table::Action& action = state.actions[0];
    if (action.name == "rest" || random.below(3) != 0) continue;
    for (auto& outcome : action.outcomes) outcome.probability *= 1 - leak;
    action.outcomes.push_back({random.below(states), leak});
  }
  return table;
}

std::string any_task(Random& random) {
  return one_of(
      random, {"F a & G b", "GF a & GF b", "FG a | FG b", "a U b", "G(a -> F b) & GF c", "F(a & X b)", "GF a & G !c"});
}

/// A one-way street with tolls, whose ways back mostly leak: it looks like one component, and nothing needs them.
std::string leaking_loops(Random& random) {
  const Index rooms = 2 + random.below(4);
  Table table = rooms_and_pit(rooms);
  for (const Index room : indices(rooms)) {
    std::vector<Table::Action>& actions = table.states[room].actions;
    if (room + 1 == rooms || random.below(3) == 0)
      actions.push_back({"stay", one_of(random, {0.5, 1.0, 1.0, 5.0}), {{room, 1}}});
    if (room + 1 < rooms) actions.push_back({"on", random.below(2) == 0 ? toll(random) : 1, {{room + 1, 1}}});
    if (room + 2 < rooms) actions.push_back({"skip", toll(random), {{room + 2, 1}}});
    if (room == 0) continue;
    const Index back = random.below(room);
    actions.push_back({"back", 1, random.below(4) == 0 ? Outcomes{{back, 1}} : leaking(back, rooms, rare(random))});
  }
  return scenario_text(one_of(random, {"G !pit", "GF a", "FG a"}), table, random);
}

std::string tolls(Random& random) {
  const Index rooms = 3 + random.below(4);
  Table table = rooms_and_pit(rooms);
  for (const Index room : indices(rooms)) {
    for (const Index action : indices(2 + random.below(2))) {
      const Index target = action == 0 ? std::min(room + random.below(2), rooms - 1) : random.below(rooms);
      const bool leaks = target < room && random.below(4) != 0;
      table.states[room].actions.push_back({"u" + std::to_string(action), random.below(3) == 0 ? toll(random) : 1,
                                            leaks ? leaking(target, rooms, rare(random)) : Outcomes{{target, 1}}});
    }
  }
  return scenario_text("G !pit", table, random);
}

/// Pairs of rooms with gains of their own. Each may be passed through, or joined to an earlier one by a rare step.
std::string nested_components(Random& random) {
  const Index pairs = 2 + random.below(3);
  Table table = rooms_and_pit(2 * pairs);
  for (const Index pair : indices(pairs)) {
    const Index door = 2 * pair;
    const Index inner = door + 1;
    const double stay = one_of(random, {0.3, 0.5, 0.9});
    table.states[door].actions = {{"in", one_of(random, {1.0, 4.0, 20.0}), {{inner, 1}}}};
    table.states[inner].actions = {{"rest", one_of(random, {0.0, 1.0, 2.0, 6.0}), {{inner, stay}, {door, 1 - stay}}}};
    if (pair + 1 < pairs) {
      const Outcomes onward = random.below(2) == 0 ? Outcomes{{door + 2, 1}} : leaking(door, door + 2, rare(random));
      table.states[door + random.below(2)].actions.push_back({"on", one_of(random, {0.0, 1.0, 8.0}), onward});
    }
    if (pair > 0 && random.below(2) == 0) {
      const Index earlier = random.below(door);
      const Outcomes back =
          one_of(random, {leaking(inner, earlier, rare(random)), leaking(earlier, 2 * pairs, rare(random))});
      table.states[inner].actions.push_back({"back", 1, back});
    }
  }
  return scenario_text(one_of(random, {"GF a", "G !pit"}), table, random);
}

std::string zero_costs(Random& random) {
  const Table table = tangle(random, {0, 0, 0, 1, 20});
  return scenario_text(any_task(random), table, random);
}

/// Some actions get a cheaper twin whose probabilities differ by a hair.
std::string near_ties(Random& random) {
  Table table = tangle(random, {0, 1, 1, 2, 5});
  for (Table::State& state : table.states) {
    Table::Action twin = state.actions[0];
    if (twin.outcomes.size() < 2 || random.below(3) == 0) continue;
    const double hair = one_of(random, {0.0, 1e-5, 1e-3, 5e-3});
    twin.name = "twin";
    twin.cost /= 2;
    twin.outcomes[0].probability -= hair;
    twin.outcomes[1].probability += hair;
    state.actions.push_back(twin);
  }
  return scenario_text(any_task(random), table, random);
}

std::string endless_tasks(Random& random) {
  const Table table = random_table(random, {3 + random.below(6), 3, 3, {0.25, 1, 1, 3, 10}});
  const char* const task =
      one_of(random, {"GF a & GF b", "GF a & GF !a & GF c", "G(a -> F b)", "FG a | GF(b & X c)", "GF a -> GF b"});
  return scenario_text(task, table, random);
}

std::string finished_tasks(Random& random) {
  Table table = tangle(random, {0, 1, 2, 5, 50});
  table.states[0].labels = {"c"};
  return scenario_text(one_of(random, {"F a", "c U a", "F(a & F b)", "F a & F b", "F a | G c"}), table, random);
}

/// With ice, tolls, lava, a conveyor and a pickup.
std::string painted_grids(Random& random) {
  const Index rows = 2 + random.below(2);
  const Index columns = 2 + random.below(2);
  std::string cells;
  while (cells.size() < std::size_t{rows} * columns)
    cells += one_of(random, {'.', '.', 'i', 'i', 'i', 'B', 'L', 'L', '>', '#'});
  const Index start = random.below(rows * columns);
  cells[(start + 1 + random.below(rows * columns - 1)) % cells.size()] = 'f';
  cells[start] = 'S';
  Tree map;
  for (const Index row : indices(rows)) map.push_back(cells.substr(row * columns, columns));
  const Tree tiles = {{"S", {{"start", true}, {"cost", one_of(random, {1, 50})}}},
                      {"i", {{"slip", one_of(random, {0.05, 0.1, 0.4})}}},
                      {"B", {{"cost", toll(random)}}},
                      {"L", {{"labels", {"lava"}}}},
                      {">", {{"wind", {{"to", "right"}, {"chance", 0.9}}}}},
                      {"f", {{"labels", {"food"}}, {"pickup", true}, {"slip", one_of(random, {0.0, 0.1})}}}};
  const char* const task = one_of(random, {"G !lava", "F food & G !lava", "!lava U food"});
  return scenario_text(task, Tree{{"type", "grid"}, {"map", map}, {"tiles", tiles}}, random);
}

/// Slip, wind and a ghost, whose chances are often equal by accident and not by any rule.
std::string haunted_grids(Random& random) {
  const auto chance = [&] { return one_of(random, {0.2, 0.2, 0.5}); };
  const Tree map = one_of<Tree>(random, {{"S.i", "L>f"}, {"Si.f"}, {"S>", "if"}, {"iS>", "f#."}});
  const Tree tiles = {{"i", {{"slip", chance()}}},
                      {"L", {{"labels", {"lava"}}}},
                      {">", {{"wind", {{"to", "left"}, {"chance", chance()}}}, {"cost", one_of(random, {1, 5})}}},
                      {"f", {{"labels", {"food"}}}}};
  const Tree ghost = {{"label", "ghost"}, {"at", {0, map[0].get<std::string>().size() - 1}}, {"chase", chance()}};
  const Tree world = {{"type", "grid"}, {"map", map}, {"tiles", tiles}, {"movers", Tree::array({ghost})}};
  return scenario_text(one_of(random, {"!ghost U food", "F<=4 food & G<=4 !ghost", "F(food & !ghost)"}), world, random);
}

std::string deadlines(Random& random) {
  Table table = tangle(random, {1, 1, 2, 5});
  table.states[0].labels = {"c"};
  return scenario_text(one_of(random, {"F<=3 a", "F<=5 (a & b)", "G<=3 (b | c)", "X X a & F<=4 b"}), table, random);
}

}  // namespace

const std::vector<Family>& hard_families() {
  static const std::vector<Family> all = {{"leaking loops", leaking_loops},
                                          {"tolls", tolls},
                                          {"nested components", nested_components},
                                          {"zero costs", zero_costs},
                                          {"near ties", near_ties},
                                          {"endless tasks", endless_tasks},
                                          {"finished tasks", finished_tasks},
                                          {"painted grids", painted_grids},
                                          {"haunted grids", haunted_grids},
                                          {"deadlines", deadlines}};
  return all;
}

}  // namespace lcp::testing
