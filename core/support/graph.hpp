#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "support/index.hpp"

namespace lcp {

/// Lists of indices stored end to end: the successors of each node, or the members of each component.
class Rows {
 public:
  /// Row r lists, in order, each i with `row_of[i] == r`. Entries that are `none` are left out.
  static Rows group(const std::vector<Index>& row_of, Index row_count);

  void add(Index item) { items_.push_back(item); }
  void end_row() { starts_.push_back(count_of(items_)); }

  Index size() const { return count_of(starts_) - 1; }
  std::span<const Index> operator[](Index row) const {
    return {items_.data() + starts_[row], items_.data() + starts_[row + 1]};
  }

  /// Row c lists each row that holds c.
  Rows transposed(Index column_count) const;

 private:
  std::vector<Index> starts_ = {0};
  std::vector<Index> items_;
};

/// Row n lists the successors of node n.
using Graph = Rows;
using Mask = std::vector<bool>;

struct Components {
  std::vector<Index> of;  ///< For each node, or `none` if it is in no component.
  Rows members;           ///< Each in ascending order.

  Index size() const { return members.size(); }
};

/// The position of `item` in a sorted list that holds it.
inline Index place_among(std::span<const Index> sorted, Index item) {
  return static_cast<Index>(std::lower_bound(sorted.begin(), sorted.end(), item) - sorted.begin());
}

/// Components come in reverse topological order: no edge leads to a later one.
Components strongly_connected_components(const Graph& graph);

/// The marked nodes and all that they lead to.
Mask reachable_from(const Graph& graph, Mask marked);

/// For each component, whether no edge leaves it.
Mask bottom_components(const Graph& graph, const Components& components);

}  // namespace lcp
