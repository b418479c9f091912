#pragma once

#include <algorithm>
#include <vector>

#include "support/index.hpp"

namespace lcp {

/// Goes back and forth over the `open` nodes, and drops each for which `settle` returns true. Where edges mostly follow
/// the order of memory, a few such passes do what a search backwards would, with no list of predecessors.
///
/// Returns whether nothing more can be settled. If not, it gave up because they were settling too slowly.
template <class Settle>
bool settle_in_passes(std::vector<Index>& open, Settle settle) {
  constexpr std::size_t most_visits_per_node = 4;
  for (std::size_t visits_left = most_visits_per_node * open.size(); visits_left >= open.size();) {
    visits_left -= open.size();
    if (std::erase_if(open, settle) == 0) return true;
    std::reverse(open.begin(), open.end());
  }
  return false;
}

}  // namespace lcp
