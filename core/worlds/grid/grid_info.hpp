#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "worlds/grid/grid.hpp"
#include "worlds/world_info.hpp"

namespace lcp {

struct GridState {
  Index agent = 0;
  std::vector<Index> movers = {};  ///< Their places.
  /// A bit for each pickup that the agent has stood on before now.
  std::uint64_t collected = 0;
  Direction facing = Direction::stay;  ///< Unless the agent has a heading.
};

/// Numbers the states of a grid world as they are found, and tells what each one is.
class GridInfo final : public WorldInfo {
 public:
  /// Throws `LimitError` if a state does not fit in 64 bits.
  GridInfo(Grid grid, const Limits& limits);

  const Grid& grid() const { return grid_; }
  Index size() const { return states_.size(); }
  std::uint64_t pack(const GridState& state) const;
  Index number(const GridState& state) { return states_.number(pack(state)); }
  std::optional<WorldState> find(const GridState& state) const;
  GridState operator[](WorldState state) const;

  /// The cell's bit in `GridState::collected`; 0 if it holds no pickup.
  std::uint64_t pickup_bit(Index cell) const;
  /// The bits of the pickups collected up to and with this step.
  std::uint64_t holdings(const GridState& state) const { return state.collected | pickup_bit(state.agent); }
  bool is_shut_door(Index cell, std::uint64_t holdings) const;

  std::vector<std::string> variables() const override;
  std::vector<VariableValue> values(WorldState state) const override;
  std::string state_name(WorldState state) const override;
  std::string action_name(WorldState state, Action action) const override;
  std::optional<std::string> name_of_numbered_state(std::uint64_t number, const Place& place) const override;
  std::optional<std::string> name_of_numbered_action(std::uint64_t number, const Place& place) const override;

  Presentation presentation() const override { return Presentation::map; }
  std::unique_ptr<TextMap> text_map() const override;
  Index location_count(const StateSpace& /*space*/) const override { return grid_.cells().size(); }
  Index location_of(WorldState state) const override { return (*this)[state].agent; }
  std::string location_name(WorldState state) const override { return grid_.cell_name(location_of(state)); }
  std::vector<std::optional<WorldState>> slice_through(const StateSpace& space, WorldState focus) const override;
  std::vector<std::optional<WorldState>> slice_facing(WorldState focus, Direction facing) const;
  Scenery scenery(WorldState state) const override;
  bool have_same_movers(WorldState one, WorldState other) const override {
    return (*this)[one].movers == (*this)[other].movers;
  }
  std::vector<std::uint64_t> state_keys() const override { return states_.keys(); }
  Index action_symbol(Action action) const override { return index_of(actions_[index_of(action)]); }

 private:
  Index place_count(Index mover) const;
  /// The cells of the pickups whose bits are set.
  std::vector<Index> pickup_cells(std::uint64_t bits) const;
  std::vector<Index> mover_cells(const GridState& state) const;
  bool has_heading() const { return grid_.moves == Moves::heading; }

  Grid grid_;
  std::vector<GridAction> actions_;
  std::vector<Index> pickups_;
  std::vector<std::uint64_t> keys_of_tile_;  ///< The pickups that open it.
  RunNumbering states_;
};

}  // namespace lcp
