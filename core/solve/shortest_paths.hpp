#pragma once

#include "solve/bellman.hpp"

namespace lcp {

struct ShortestPaths {
  Values value;
  std::vector<Index> order;  ///< The states but the terminal one, cheapest first to within one step.
};

/// Dijkstra's algorithm backwards from an SCC's exit, as if slipping to a state that is not yet reached were staying
/// put. `cost` is by choice. The least costs are exact where nothing slips, and else too low.
ShortestPaths shortest_paths(const Mdp& scc, const Numbers& cost);

}  // namespace lcp
