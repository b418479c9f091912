#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/index.hpp"

namespace lcp {

enum class Direction : Index { stay, up, down, left, right };

std::string_view name_of(Direction direction);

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

  IndexRange cells() const { return indices_of(tile_of_cell); }
  const Tile& tile_at(Index cell) const { return tiles[tile_of_cell[cell]]; }

  /// Where a step leads: `cell` itself if a wall or the map's edge is in the way.
  Index step(Index cell, Direction direction) const;
  /// The agent's actions, the same in every cell. `stay` comes first, so that it wins ties.
  std::vector<Direction> actions() const;
  /// As "[row, column]".
  std::string cell_name(Index cell) const;
};

}  // namespace lcp
