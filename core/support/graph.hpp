#pragma once

#include <algorithm>
#include <numeric>
#include <span>
#include <vector>

#include "support/index.hpp"
#include "support/mask.hpp"

namespace lcp {

/// Lists of indices stored end to end: the successors of each node, or the members of each component.
class Rows {
 public:
  /// Row r lists, in order, each i with `row_of[i] == r`. Entries that are `none` are left out.
  static Rows group(const std::vector<Index>& row_of, Index row_count);

  /// A counting sort. `visit_all` calls its argument with every (row, item), the same way both times.
  template <class VisitAll>
  static Rows gather(Index row_count, VisitAll visit_all) {
    Rows rows;
    rows.starts_.assign(std::size_t{row_count} + 2, 0);
    visit_all([&](Index row, Index /*item*/) { ++rows.starts_[row + 2]; });
    std::partial_sum(rows.starts_.begin(), rows.starts_.end(), rows.starts_.begin());
    rows.items_.resize(rows.starts_.back());
    visit_all([&](Index row, Index item) { rows.items_[rows.starts_[row + 1]++] = item; });
    rows.starts_.pop_back();
    return rows;
  }

  void reserve(std::size_t rows, std::size_t items) {
    starts_.reserve(rows + 1);
    items_.reserve(items);
  }
  void add(Index item) { items_.push_back(item); }
  void end_row() { starts_.push_back(count_of(items_)); }

  /// All rows, end to end.
  std::vector<Index> items() && { return std::move(items_); }

  Index size() const { return count_of(starts_) - 1; }
  std::span<const Index> operator[](Index row) const {
    return {items_.data() + starts_[row], items_.data() + starts_[row + 1]};
  }

 private:
  std::vector<Index> starts_ = {0};
  std::vector<Index> items_;
};

/// Row n lists the successors of node n. The functions below also take any view that reads like one.
using Graph = Rows;

struct Partition {
  std::vector<Index> of;  ///< For each node, or `none` if it is in no component.
  Rows members;           ///< Each in ascending order.

  Index size() const { return members.size(); }
};

/// The position of `item` in a sorted list that holds it.
inline Index place_among(std::span<const Index> sorted, Index item) {
  return static_cast<Index>(std::lower_bound(sorted.begin(), sorted.end(), item) - sorted.begin());
}

template <class AnyGraph>
Graph reversed(const AnyGraph& graph) {
  return Rows::gather(graph.size(), [&](auto visit) {
    for (const Index node : indices(graph.size())) {
      for (const Index next : graph[node]) visit(next, node);
    }
  });
}

/// The marked nodes and all that they lead to.
template <class AnyGraph>
Mask reachable_from(const AnyGraph& graph, Mask marked) {
  std::vector<Index> found;
  for (const Index node : indices_of(marked)) {
    if (marked[node]) found.push_back(node);
  }
  for (std::size_t place = 0; place < found.size(); ++place) {
    for (const Index next : graph[found[place]]) {
      if (marked[next]) continue;
      marked[next] = true;
      found.push_back(next);
    }
  }
  return marked;
}

/// For each component, whether no edge leaves it.
template <class AnyGraph>
Mask mark_bottom_sccs(const AnyGraph& graph, const Partition& components) {
  Mask bottom(components.size(), true);
  for (const Index node : indices(graph.size())) {
    for (const Index next : graph[node]) {
      if (components.of[next] != components.of[node]) bottom[components.of[node]] = false;
    }
  }
  return bottom;
}

}  // namespace lcp
