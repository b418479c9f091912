#include "explain/walk/sheets.hpp"

namespace lcp {
namespace {

using Indices = std::vector<Index>;

/// For each key that was numbered below `longest_side`, its place in their order.
Indices sorted_places(const Numbering<Indices>& keys) {
  Indices places(std::min(keys.size(), Sheets::longest_side), 0);
  for (const Index key : indices_of(places)) {
    for (const Index other : indices_of(places)) places[key] += keys[other] < keys[key] ? 1 : 0;
  }
  return places;
}

Indices spots_by_variables(const WorldInfo& info, Index state_count, Sheets& sheets) {
  const std::vector<VariableRange> ranges = info.variable_ranges();
  const auto width = [&](Index variable) { return ranges[variable].most - ranges[variable].least; };
  for (const Index variable : indices_of(ranges)) {
    if (sheets.across == none || width(variable) > width(sheets.across)) sheets.across = variable;
  }
  Numbering<Indices> columns;
  Numbering<Indices> rows;
  std::vector<std::pair<Index, Index>> cells;
  for (const Index state : indices(state_count)) {
    Indices column;
    Indices row;
    const std::vector<VariableValue> values = info.values(WorldState{state});
    for (const Index variable : indices_of(values)) {
      const std::int64_t above_least =
          std::get<std::int64_t>(values[variable]) - static_cast<std::int64_t>(ranges[variable].least);
      (variable == sheets.across ? column : row).push_back(static_cast<Index>(above_least));
    }
    cells.emplace_back(rows.number(row), columns.number(column));
  }
  const Indices row_places = sorted_places(rows);
  const Indices column_places = sorted_places(columns);
  sheets.columns = count_of(column_places);
  sheets.spot_count = sheets.columns * count_of(row_places);
  Indices spots;
  for (const auto& [row, column] : cells) {
    const bool fits = row < row_places.size() && column < column_places.size();
    spots.push_back(fits ? row_places[row] * sheets.columns + column_places[column] : none);
  }
  return spots;
}

Indices spots_of_states(const BuiltWorld& built, Sheets& sheets) {
  const WorldInfo& info = *built.info;
  const Index state_count = built.world.space.state_count();
  if (info.presentation() == Presentation::inspector) return spots_by_variables(info, state_count, sheets);
  sheets.spot_count = info.location_count(built.world.space);
  if (info.presentation() == Presentation::list) sheets.spot_count = std::min(sheets.spot_count, Sheets::most_listed);
  Indices spots;
  for (const Index state : indices(state_count)) {
    const Index location = info.location_of(WorldState{state});
    spots.push_back(location < sheets.spot_count ? location : none);
  }
  return spots;
}

/// A world state for each of the first placings of the movers, in the order in which a run can meet them.
std::vector<WorldState> placings_of_movers(const WorldInfo& info, Index state_count) {
  std::vector<WorldState> placings;
  std::vector<Indices> cells;
  for (Index state = 0; state < state_count && placings.size() <= Sheets::most_placings; ++state) {
    Indices movers = info.scenery(WorldState{state}).movers;
    if (movers.empty()) return {WorldState{state}};
    bool is_known = false;
    for (Index known = 0; known < placings.size() && !is_known; ++known)
      is_known = cells[known] == movers && info.have_same_movers(placings[known], WorldState{state});
    if (is_known) continue;
    placings.push_back(WorldState{state});
    cells.push_back(std::move(movers));
  }
  return placings;
}

}  // namespace

Sheets lay_out_sheets(const BuiltWorld& built, const Dynamics& dynamics, const Automaton& automaton,
                      const ProductStateNumbering& states, SheetRequest request) {
  const WorldInfo& info = *built.info;
  const StateSpace& space = built.world.space;
  Sheets sheets;
  const Indices spot_of = spots_of_states(built, sheets);
  sheets.states_without_spot = static_cast<Index>(std::count(spot_of.begin(), spot_of.end(), none));
  const std::vector<WorldState> placings = placings_of_movers(info, space.state_count());
  sheets.placings = std::min(count_of(placings), Sheets::most_placings);
  sheets.has_more_placings = placings.size() > sheets.placings;
  const WorldState wanted = placings[std::min(request.placing, sheets.placings - 1)];

  Numbering<Indices> keys;
  Indices sheet_of;
  std::vector<WorldState> placing_of_sheet;
  for (const Index state : indices(states.size())) {
    const WorldState world = states[state].world;
    const Scenery scenery = info.scenery(world);
    Indices key = scenery.collected;
    key.push_back(scenery.facing);
    key.push_back(index_of(states[state].automaton));
    sheet_of.push_back(keys.number(key));
    if (sheet_of.back() == placing_of_sheet.size()) placing_of_sheet.push_back(world);
    if (info.have_same_movers(world, wanted)) placing_of_sheet[sheet_of.back()] = world;
  }
  sheets.sheet_count = keys.size();
  sheets.first = request.first < keys.size() ? request.first : 0;
  for (Index sheet = sheets.first; sheet < keys.size() && sheets.shown.size() < request.most; ++sheet) {
    sheets.shown.push_back({AutomatonState{keys[sheet].back()}, info.scenery(placing_of_sheet[sheet]),
                            Indices(sheets.spot_count, none), Mask(sheets.spot_count), Mask(sheets.spot_count)});
  }

  Numbering<Indices> crossings;
  for (const Index state : indices(states.size())) {
    const Index from = sheet_of[state];
    const ProductState here = states[state];
    const Index spot = spot_of[index_of(here.world)];
    if (from - sheets.first >= sheets.shown.size() || spot == none ||
        !info.have_same_movers(here.world, placing_of_sheet[from]))
      continue;
    Sheet& sheet = sheets.shown[from - sheets.first];
    sheet.states[spot] = state;
    const auto cross = [&](WorldState world, AutomatonState target, bool is_jump) {
      const Index to = sheet_of[states.find({space.representative(world), target})];
      const Index there = spot_of[index_of(world)];
      if (to != from && crossings.number({from, to, there, is_jump ? 1U : 0U}) == sheets.crossings.size())
        sheets.crossings.push_back({from, to, there, is_jump});
    };
    for (const AutomatonState target : automaton[here.automaton].jumps) cross(here.world, target, true);
    for (const Index pair : space.pairs(here.world)) {
      for (const Index transition : dynamics.transitions(pair)) {
        const WorldState next{dynamics.target[transition]};
        const Index there = spot_of[index_of(next)];
        if (there == none) continue;
        const Automaton::Edge edge = automaton.read(here.automaton, space.letter_at(next));
        if (edge.accepting) sheet.accepts[there] = true;
        if (edge.target != AutomatonState::violated) {
          cross(next, edge.target, false);
        } else {
          sheet.violates[there] = true;
        }
      }
    }
  }
  return sheets;
}

}  // namespace lcp
