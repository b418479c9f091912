#include "worlds/grid_legend.hpp"

#include <cmath>
#include <utility>

namespace lcp {

GridLegend::GridLegend(Grid grid, const Limits& limits) : grid_(std::move(grid)), actions_(grid_.actions()) {
  for (const Index cell : grid_.cells()) {
    if (grid_.tile_at(cell).pickup && !grid_.tile_at(cell).wall) pickups_.push_back(cell);
  }
  const double bits = count_of(pickups_) + (count_of(grid_.movers) + 1) * std::log2(grid_.cells().size());
  if (bits > 63.5) refuse_states("Counting every placing of the agent, the movers and the pickups, the world", limits);
}

std::uint64_t GridLegend::pack(const GridState& state) const {
  std::uint64_t key = state.collected;
  for (const Index cell : state.movers) key = key * grid_.cells().size() + cell;
  return key * grid_.cells().size() + state.agent;
}

std::optional<WorldState> GridLegend::find(const GridState& state) const {
  const Index number = keys_.find(pack(state));
  return number == none ? std::nullopt : std::optional(WorldState{number});
}

GridState GridLegend::operator[](WorldState state) const {
  std::uint64_t key = keys_[index_of(state)];
  const auto take_cell = [&] {
    return static_cast<Index>(std::exchange(key, key / grid_.cells().size()) % grid_.cells().size());
  };
  GridState unpacked{take_cell(), std::vector<Index>(grid_.movers.size()), 0};
  for (auto mover = unpacked.movers.rbegin(); mover != unpacked.movers.rend(); ++mover) *mover = take_cell();
  unpacked.collected = key;
  return unpacked;
}

std::uint64_t GridLegend::pickup_bit(Index cell) const {
  const Tile& tile = grid_.tile_at(cell);
  return tile.pickup && !tile.wall ? std::uint64_t{1} << place_among(pickups_, cell) : 0;
}

std::vector<Index> GridLegend::pickup_cells(std::uint64_t bits) const {
  std::vector<Index> cells;
  for (const Index cell : pickups_) {
    if ((bits & pickup_bit(cell)) != 0) cells.push_back(cell);
  }
  return cells;
}

std::string GridLegend::state_name(WorldState state) const {
  const GridState unpacked = (*this)[state];
  std::string name = "agent at " + grid_.cell_name(unpacked.agent);
  for (const Index mover : indices_of(grid_.movers))
    name += ", " + grid_.movers[mover].label + " at " + grid_.cell_name(unpacked.movers[mover]);
  for (const Index cell : pickup_cells(unpacked.collected)) name += ", " + grid_.cell_name(cell) + " collected";
  return name;
}

std::string GridLegend::action_name(WorldState /*state*/, Action action) const {
  return std::string(name_of(direction_of(action)));
}

}  // namespace lcp
