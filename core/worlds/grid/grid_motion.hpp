#pragma once

#include <functional>
#include <unordered_map>
#include <vector>

#include "model/mdp.hpp"
#include "worlds/grid/grid.hpp"

namespace lcp {

using CellChances = std::vector<Weighted<Index>>;

/// `facing` is `stay` for an agent without a heading.
struct Pose {
  Index cell;
  Direction facing;
};

/// How the agent moves. It refers to the grid.
class AgentMotion {
 public:
  /// Whether a cell is a door that the agent cannot open.
  using IsShut = std::function<bool(Index cell)>;
  using Happenings = std::vector<Weighted<GridAction>>;

  explicit AgentMotion(const Grid& grid) : grid_(grid), actions_(grid.actions()), happenings_(grid.tiles.size()) {}

  const std::vector<GridAction>& actions() const { return actions_; }
  double cost(Index cell, GridAction action) const;
  /// By action, the actions that may happen in its place.
  const std::vector<Happenings>& happenings(Pose from);
  /// Where the agent is once an action has happened.
  Pose pose_after(Pose from, GridAction happening, const IsShut& is_shut) const;

 private:
  Happenings happenings_on(const Tile& tile, Direction facing, GridAction action) const;
  Index cell_after(Index cell, Direction direction, const IsShut& is_shut) const;

  const Grid& grid_;
  std::vector<GridAction> actions_;
  /// By tile and facing. Empty until it is asked for.
  std::vector<std::array<std::vector<Happenings>, 1 + straight_directions.size()>> happenings_;
};

/// How movers walk.
class MoverMotion {
 public:
  explicit MoverMotion(const Grid& grid);

  /// The places that a mover goes to once the agent has moved to the cell `agent`.
  void find_steps(const Mover& mover, Index place, Index agent, CellChances& steps);
  /// How many cells can be walked to from `cell`.
  Index region_size(Index cell) const { return count_of(regions_.members[regions_.of[cell]]); }

 private:
  const std::vector<Index>& walking_distances(Index agent);

  Graph neighbours_;
  Partition regions_;
  std::unordered_map<Index, std::vector<Index>> distances_;
};

}  // namespace lcp
