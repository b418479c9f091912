#pragma once

#include <vector>

#include "support/graph.hpp"
#include "support/numbers.hpp"

namespace lcp {

/// Where a world's actions lead. Actions with the same outcomes can share one *row* of transitions: on a grid with
/// movers, all that end on the same cell do.
struct Dynamics {
  std::vector<Index> row_by_pair;             ///< Empty while each pair has the row of its own number.
  std::vector<Index> first_transition = {0};  ///< By row.
  Mask shared_rows;                           ///< By row, up to the last that is shared.
  std::vector<Index> target;                  ///< By transition.
  Numbers probability;                        ///< By transition; positive.

  Index row_count() const { return count_of(first_transition) - 1; }
  Index pair_count() const { return row_by_pair.empty() ? row_count() : count_of(row_by_pair); }
  Index row_of(Index pair) const { return row_by_pair.empty() ? pair : row_by_pair[pair]; }
  bool is_shared(Index number) const {
    return !row_by_pair.empty() && number < shared_rows.size() && shared_rows[number];
  }
  IndexRange row(Index number) const { return {first_transition[number], first_transition[number + 1]}; }
  IndexRange transitions(Index pair) const { return row(row_of(pair)); }

  void add_transition(Index to, double chance) {
    target.push_back(to);
    probability.push_back(chance);
  }
  /// Gives the next pair the transitions added since the last call.
  void end_pair() {
    if (!row_by_pair.empty()) row_by_pair.push_back(row_count());
    first_transition.push_back(count_of(target));
  }
  /// Gives the next pair the transitions of an earlier one.
  void repeat_pair(Index earlier) {
    if (row_by_pair.empty()) {
      row_by_pair.resize(row_count());
      std::iota(row_by_pair.begin(), row_by_pair.end(), 0);
    }
    const Index shared = row_by_pair[earlier];
    row_by_pair.push_back(shared);
    if (shared >= shared_rows.size()) shared_rows.resize(row_count());
    shared_rows[shared] = true;
  }
};

}  // namespace lcp
