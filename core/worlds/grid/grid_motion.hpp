#pragma once

#include <unordered_map>
#include <vector>

#include "model/mdp.hpp"
#include "worlds/grid/grid.hpp"

namespace lcp {

using CellChances = std::vector<Weighted<Index>>;

/// Where the agent's action takes it from `cell`, if all doors are open.
CellChances agent_steps(const Grid& grid, Index cell, Direction action);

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
