#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/index.hpp"

namespace lcp {

enum class Direction : Index { stay, up, down, left, right, up_left, up_right, down_left, down_right };

inline constexpr std::array straight_directions = {Direction::up, Direction::down, Direction::left, Direction::right};

/// An action is a step in a `Direction`, under that one's number, or one of these.
enum class GridAction : Index { forward = index_of(Direction::down_right) + 1, turn_left, turn_right };

inline constexpr Index grid_action_count = index_of(GridAction::turn_right) + 1;

constexpr GridAction step_towards(Direction direction) { return GridAction{index_of(direction)}; }

std::string_view name_of(Direction direction);
std::string_view name_of(GridAction action);
/// Clockwise, by so many eighths of a turn. `direction` is not `stay`.
Direction turned(Direction direction, int eighths);
constexpr bool is_diagonal(GridAction action) {
  return action >= step_towards(Direction::up_left) && action < GridAction::forward;
}

enum class Moves { four, eight, heading };

/// What a slip does: the move goes to one side, or fails, or any action happens in its place.
enum class Drift { sideways, stuck, any };

/// With its chance, a step that begins in the wind goes its way, whatever the agent does. A conveyor has chance 1.
struct Wind {
  Direction to;
  double chance;
};

struct Tile {
  std::string symbol;
  std::vector<std::string> labels = {};
  std::optional<double> cost = {};
  std::optional<double> slip = {};
  bool wall = false;
  bool start = false;
  bool trap = false;
  bool pickup = false;
  std::optional<Wind> wind = {};
  std::string door = {};  ///< If not empty, a wall to the agent until it has stood on a pickup with this label.
  Index teleport = none;  ///< The cell to which every action leads.
};

/// A mover's *place* is its cell, or how far along its route it is.
struct Mover {
  std::string label;
  Index first_place = 0;
  double chase = 0;
  std::vector<Index> route = {};  ///< A cycle of cells; empty for a mover that roams.

  Index cell_at(Index place) const { return route.empty() ? place : route[place]; }
};

/// A grid world as its author drew it. Cells are numbered row by row from the top.
struct Grid {
  Index rows = 0;
  Index columns = 0;
  std::vector<Tile> tiles;
  std::vector<Index> tile_of_cell;
  double cost = 1;
  double slip = 0;
  bool stay = true;
  std::vector<Mover> movers;
  bool wrap = false;
  Moves moves = Moves::four;
  Direction facing = Direction::right;  ///< At the start, with a heading.
  Drift drift = Drift::sideways;
  /// By cell, a bit for each direction in which a fence stands. Empty if there is none.
  std::vector<std::uint8_t> fences = {};
  /// The actions that a log means by 0, 1, 2, ...
  std::vector<GridAction> action_order = {};

  IndexRange cells() const { return indices_of(tile_of_cell); }
  const Tile& tile_at(Index cell) const { return tiles[tile_of_cell[cell]]; }

  /// The cell in a straight direction, whatever is in the way; `none` off the map.
  Index neighbour(Index cell, Direction direction) const;
  /// Where a straight step leads: `cell` itself if a wall, a fence or the map's edge is in the way.
  Index step(Index cell, Direction direction) const;
  bool has_fence(Index cell, Direction direction) const {
    return !fences.empty() && (fences[cell] & (1U << index_of(direction))) != 0;
  }
  /// Returns false, and adds none, if the cells are not neighbours.
  bool add_fence(Index cell, Index other);
  /// The agent's actions, the same in every cell. `stay` comes first, so that it wins ties.
  std::vector<GridAction> actions() const;
  /// As "[row, column]".
  std::string cell_name(Index cell) const;
};

}  // namespace lcp
