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

  explicit AgentMotion(const Grid& grid) : grid_(grid), actions_(grid.actions()) {}

  const std::vector<GridAction>& actions() const { return actions_; }
  double cost(Index cell, GridAction action) const;
  /// Where the action takes the agent. The result lasts until the next call.
  const std::vector<Weighted<Pose>>& steps(Pose from, GridAction action, const IsShut& is_shut);

 private:
  Index cell_after(Index cell, Direction direction, const IsShut& is_shut) const;
  Pose pose_after(Pose from, GridAction action, const IsShut& is_shut) const;

  const Grid& grid_;
  std::vector<GridAction> actions_;
  std::vector<Weighted<Pose>> steps_;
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
