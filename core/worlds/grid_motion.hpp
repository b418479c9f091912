#pragma once

#include <unordered_map>
#include <vector>

#include "model/mdp.hpp"
#include "worlds/grid.hpp"

namespace lcp {

using CellChances = std::vector<Weighted<Index>>;

/// Where the agent's action takes it from `cell`.
CellChances agent_steps(const Grid& grid, Index cell, Direction action);

/// How movers walk.
class MoverMotion {
 public:
  explicit MoverMotion(const Grid& grid);

  /// Where a mover goes from `cell` once the agent has moved to `agent`.
  CellChances steps(const Mover& mover, Index cell, Index agent);
  /// How many cells can be walked to from `cell`.
  Index region_size(Index cell) const { return count_of(regions_.members[regions_.of[cell]]); }

 private:
  const std::vector<Index>& walking_distances(Index agent);

  Graph neighbours_;
  Components regions_;
  std::unordered_map<Index, std::vector<Index>> distances_;
};

}  // namespace lcp
