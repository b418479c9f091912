#pragma once

#include <vector>

#include "support/graph.hpp"

namespace lcp {

/// Where a world's actions lead. Actions with the same outcomes can share one *row* of transitions: on a grid with
/// movers, all that end on the same cell do.
struct Dynamics {
  std::vector<Index> row_of;                  ///< By pair.
  std::vector<Index> first_transition = {0};  ///< By row.
  Mask is_shared;                             ///< By row.
  std::vector<Index> target;                  ///< By transition.
  std::vector<double> probability;            ///< By transition; positive.

  IndexRange row(Index number) const { return {first_transition[number], first_transition[number + 1]}; }
  IndexRange transitions(Index pair) const { return row(row_of[pair]); }

  void add_transition(Index to, double chance) {
    target.push_back(to);
    probability.push_back(chance);
  }
  /// Gives the next pair the transitions added since the last call.
  void end_pair() {
    row_of.push_back(count_of(is_shared));
    is_shared.push_back(false);
    first_transition.push_back(count_of(target));
  }
  /// Gives the next pair the transitions of an earlier one.
  void repeat_pair(Index earlier) {
    const Index shared = row_of[earlier];
    row_of.push_back(shared);
    is_shared[shared] = true;
  }
};

}  // namespace lcp
