#pragma once

#include <algorithm>
#include <numeric>
#include <span>
#include <vector>

#include "support/index.hpp"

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
using Mask = std::vector<bool>;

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

/// Components come in reverse topological order: no edge leads to a later one. This is Tarjan's algorithm, with its own
/// stack in place of recursion. It takes its roots from the first node on, or `backwards`.
template <class AnyGraph>
Partition strongly_connected_components(const AnyGraph& graph, bool backwards = false) {
  struct Frame {
    Index node;
    Index next_edge;
    Index lowest;
  };
  // A node's time of discovery, from 1; later `none` less its component, which is above every time.
  std::vector<Index> mark(graph.size(), 0);
  std::vector<Index> unassigned;
  std::vector<Frame> path;
  Index time = 0;
  Index count = 0;
  const auto enter = [&](Index node) {
    mark[node] = ++time;
    path.push_back({node, 0, time});
    unassigned.push_back(node);
  };

  for (const Index step : indices(graph.size())) {
    const Index root = backwards ? graph.size() - 1 - step : step;
    if (mark[root] == 0) enter(root);
    while (!path.empty()) {
      auto [node, edge, lowest] = path.back();
      const std::span<const Index> successors = graph[node];
      for (; edge < successors.size() && mark[successors[edge]] != 0; ++edge)
        lowest = std::min(lowest, mark[successors[edge]]);
      if (edge < successors.size()) {
        path.back() = {node, edge + 1, lowest};
        enter(successors[edge]);
        continue;
      }
      path.pop_back();
      if (lowest < mark[node]) {
        path.back().lowest = std::min(path.back().lowest, lowest);
        continue;
      }
      for (; mark[node] == lowest; unassigned.pop_back()) mark[unassigned.back()] = none - count;
      ++count;
    }
  }
  for (Index& component : mark) component = none - component;
  Rows members = Rows::group(mark, count);
  return {std::move(mark), std::move(members)};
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
