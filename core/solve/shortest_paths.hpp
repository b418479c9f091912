#pragma once

#include "solve/bellman.hpp"

namespace lcp {

struct ShortestPaths {
  Values value;
  std::vector<Index> order;  ///< The states but the terminal one, cheapest first to within one step.
};

/// Dijkstra's algorithm backwards from an SCC's exit, as if slipping were staying put. `cost` is by choice. Where
/// nothing slips, the least costs have a float's digits. Elsewhere they are a guess.
ShortestPaths shortest_paths(const Mdp& scc, const Numbers& cost);

}  // namespace lcp
