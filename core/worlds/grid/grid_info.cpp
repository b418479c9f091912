#include "worlds/grid/grid_info.hpp"

#include <cmath>
#include <utility>

#include "support/text.hpp"
#include "worlds/grid/grid_text_map.hpp"

namespace lcp {

GridInfo::GridInfo(Grid grid, const Limits& limits) : grid_(std::move(grid)), actions_(grid_.actions()) {
  for (const Index cell : grid_.cells()) {
    if (grid_.tile_at(cell).pickup && !grid_.tile_at(cell).wall) pickups_.push_back(cell);
  }
  double bits = count_of(pickups_) + std::log2(grid_.cells().size()) + (has_heading() ? 2 : 0);
  for (const Index mover : indices_of(grid_.movers)) bits += std::log2(place_count(mover));
  constexpr double most_bits = 63.5;  // Clear of 64, whatever the logarithms round to.
  if (bits > most_bits)
    refuse_states("Counting every placing of the agent, the movers and the pickups, the world", limits);
  for (const Tile& tile : grid_.tiles) {
    keys_of_tile_.push_back(0);
    for (const Index cell : pickups_) {
      const std::vector<std::string>& labels = grid_.tile_at(cell).labels;
      if (std::find(labels.begin(), labels.end(), tile.door) != labels.end()) keys_of_tile_.back() |= pickup_bit(cell);
    }
  }
}

Index GridInfo::place_count(Index mover) const {
  return grid_.movers[mover].route.empty() ? grid_.cells().size() : count_of(grid_.movers[mover].route);
}

std::uint64_t GridInfo::pack(const GridState& state) const {
  std::uint64_t key = state.collected;
  for (const Index mover : indices_of(state.movers)) key = key * place_count(mover) + state.movers[mover];
  if (has_heading()) key = key * 4 + index_of(state.facing) - 1;
  return key * grid_.cells().size() + state.agent;
}

std::optional<WorldState> GridInfo::find(const GridState& state) const {
  const Index number = states_.find(pack(state));
  return number == none ? std::nullopt : std::optional(WorldState{number});
}

GridState GridInfo::operator[](WorldState state) const {
  std::uint64_t key = states_[index_of(state)];
  const auto take = [&](Index count) { return static_cast<Index>(std::exchange(key, key / count) % count); };
  GridState unpacked{take(grid_.cells().size()), std::vector<Index>(grid_.movers.size())};
  if (has_heading()) unpacked.facing = straight_directions[take(4)];
  for (Index mover = count_of(grid_.movers); mover-- > 0;) unpacked.movers[mover] = take(place_count(mover));
  unpacked.collected = key;
  return unpacked;
}

std::uint64_t GridInfo::pickup_bit(Index cell) const {
  const Tile& tile = grid_.tile_at(cell);
  return tile.pickup && !tile.wall ? std::uint64_t{1} << place_among(pickups_, cell) : 0;
}

std::vector<Index> GridInfo::pickup_cells(std::uint64_t bits) const {
  std::vector<Index> cells;
  for (const Index cell : pickups_) {
    if ((bits & pickup_bit(cell)) != 0) cells.push_back(cell);
  }
  return cells;
}

bool GridInfo::is_shut_door(Index cell, std::uint64_t holdings) const {
  return !grid_.tile_at(cell).door.empty() && (holdings & keys_of_tile_[grid_.tile_of_cell[cell]]) == 0;
}

std::vector<Index> GridInfo::mover_cells(const GridState& state) const {
  std::vector<Index> cells;
  for (const Index mover : indices_of(state.movers)) cells.push_back(grid_.movers[mover].cell_at(state.movers[mover]));
  return cells;
}

std::vector<std::string> GridInfo::variables() const {
  std::vector<std::string> names = {"row", "column"};
  if (has_heading()) names.emplace_back("facing");
  for (const Index mover : indices_of(grid_.movers)) {
    const std::string stem = "mover" + std::to_string(mover + 1);
    names.push_back(stem + (grid_.movers[mover].route.empty() ? "_row" : "_step"));
    if (grid_.movers[mover].route.empty()) names.push_back(stem + "_column");
  }
  for (const Index cell : pickups_)
    names.push_back("collected_" + std::to_string(cell / grid_.columns) + "_" + std::to_string(cell % grid_.columns));
  return names;
}

std::vector<VariableValue> GridInfo::values(WorldState state) const {
  const GridState unpacked = (*this)[state];
  std::vector<VariableValue> values;
  const auto add = [&](Index value) { values.emplace_back(std::int64_t{value}); };
  add(unpacked.agent / grid_.columns);
  add(unpacked.agent % grid_.columns);
  if (has_heading()) values.emplace_back(std::string(name_of(unpacked.facing)));
  for (const Index mover : indices_of(grid_.movers)) {
    const bool roams = grid_.movers[mover].route.empty();
    add(roams ? unpacked.movers[mover] / grid_.columns : unpacked.movers[mover]);
    if (roams) add(unpacked.movers[mover] % grid_.columns);
  }
  for (const Index cell : pickups_) add((unpacked.collected & pickup_bit(cell)) != 0 ? 1 : 0);
  return values;
}

std::string GridInfo::state_name(WorldState state) const {
  const GridState unpacked = (*this)[state];
  std::string name = "agent at " + grid_.cell_name(unpacked.agent);
  if (has_heading()) name += " facing " + std::string(name_of(unpacked.facing));
  for (const Index mover : indices_of(grid_.movers)) {
    name += ", " + grid_.movers[mover].label + " at " + grid_.cell_name(mover_cells(unpacked)[mover]);
    if (!grid_.movers[mover].route.empty())
      name += " (step " + std::to_string(unpacked.movers[mover]) + " of its route)";
  }
  for (const Index cell : pickup_cells(unpacked.collected)) name += ", " + grid_.cell_name(cell) + " collected";
  return name;
}

std::string GridInfo::action_name(WorldState /*state*/, Action action) const {
  return std::string(name_of(actions_[index_of(action)]));
}

std::optional<std::string> GridInfo::name_of_numbered_state(std::uint64_t number, const Place& place) const {
  const std::string said = "The state " + std::to_string(number) + " is a number, ";
  if (has_heading() || !grid_.movers.empty() || !pickups_.empty()) {
    throw InputError(
        {said + "but here a state is more than a cell. Use names like " + in_quotes(state_name(WorldState{0})) + ".",
         place});
  }
  if (number >= grid_.cells().size()) {
    throw InputError(
        {said + "but the cells, row by row, are 0 to " + std::to_string(grid_.cells().size() - 1) + ".", place});
  }
  return "agent at " + grid_.cell_name(static_cast<Index>(number));
}

std::optional<std::string> GridInfo::name_of_numbered_action(std::uint64_t number, const Place& place) const {
  if (number < grid_.action_order.size()) return std::string(name_of(grid_.action_order[number]));
  const std::string said = "The action " + std::to_string(number) + " is a number";
  if (!grid_.action_order.empty()) {
    throw InputError(
        {said + ", but 'action_order' names only 0 to " + std::to_string(grid_.action_order.size() - 1) + ".", place});
  }
  throw InputError({said +
                        ", and environments number their actions differently. Which actions are 0, 1, 2 and so on? " +
                        "On the command line, give --action-order left,down,right,up for Frozen Lake, or "
                        "--action-order up,right,down,left for Cliff Walking.",
                    {"world.action_order"}});
}

std::unique_ptr<TextMap> GridInfo::text_map() const { return std::make_unique<GridTextMap>(*this); }

std::vector<std::optional<WorldState>> GridInfo::slice_through(const StateSpace& /*space*/, WorldState focus) const {
  return slice_facing(focus, (*this)[focus].facing);
}

std::vector<std::optional<WorldState>> GridInfo::slice_facing(WorldState focus, Direction facing) const {
  std::vector<std::optional<WorldState>> slice;
  slice.reserve(grid_.cells().size());
  GridState elsewhere = (*this)[focus];
  const Index focus_cell = std::exchange(elsewhere.facing, facing) == facing ? elsewhere.agent : none;
  elsewhere.collected = holdings(elsewhere);
  for (const Index cell : grid_.cells()) {
    elsewhere.agent = cell;
    slice.push_back(cell == focus_cell ? focus : find(elsewhere));
  }
  return slice;
}

Scenery GridInfo::scenery(WorldState state) const {
  const GridState unpacked = (*this)[state];
  return {.movers = mover_cells(unpacked),
          .collected = pickup_cells(holdings(unpacked)),
          .facing = index_of(unpacked.facing)};
}

}  // namespace lcp
