#include "support/graph.hpp"

#include <algorithm>
#include <numeric>

namespace lcp {
namespace {

/// A counting sort. `visit_all` calls its argument with every (row, item), the same way both times.
template <class VisitAll>
void fill_rows(std::vector<Index>& starts, std::vector<Index>& items, Index row_count, VisitAll visit_all) {
  starts.assign(row_count + 1, 0);
  visit_all([&](Index row, Index /*item*/) { ++starts[row + 1]; });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  items.resize(starts.back());
  std::vector<Index> next = starts;
  visit_all([&](Index row, Index item) { items[next[row]++] = item; });
}

}  // namespace

Rows Rows::group(const std::vector<Index>& row_of, Index row_count) {
  Rows rows;
  fill_rows(rows.starts_, rows.items_, row_count, [&](auto visit) {
    for (const Index item : indices_of(row_of)) {
      if (row_of[item] != none) visit(row_of[item], item);
    }
  });
  return rows;
}

Rows Rows::transposed(Index column_count) const {
  Rows columns;
  fill_rows(columns.starts_, columns.items_, column_count, [&](auto visit) {
    for (const Index row : indices(size())) {
      for (const Index column : (*this)[row]) visit(column, row);
    }
  });
  return columns;
}

// Tarjan's algorithm, with its own stack in place of recursion.
Components strongly_connected_components(const Graph& graph) {
  struct Frame {
    Index node;
    Index next_edge;
    Index lowest;
  };
  Components components{std::vector<Index>(graph.size(), none), {}};
  std::vector<Index> discovery(graph.size(), none);
  std::vector<Index> unassigned;
  std::vector<Frame> path;
  Index time = 0;
  Index count = 0;

  const auto enter = [&](Index node) {
    path.push_back({node, 0, time});
    discovery[node] = time++;
    unassigned.push_back(node);
  };
  const auto close_component = [&](Index root) {
    while (components.of[root] == none) {
      components.of[unassigned.back()] = count;
      unassigned.pop_back();
    }
    ++count;
  };

  for (const Index root : indices(graph.size())) {
    if (discovery[root] == none) enter(root);
    while (!path.empty()) {
      Frame& frame = path.back();
      const auto successors = graph[frame.node];
      if (frame.next_edge < successors.size()) {
        const Index next = successors[frame.next_edge++];
        if (discovery[next] == none) {
          enter(next);
        } else if (components.of[next] == none) {
          frame.lowest = std::min(frame.lowest, discovery[next]);
        }
        continue;
      }
      const Frame finished = frame;
      path.pop_back();
      if (finished.lowest == discovery[finished.node]) close_component(finished.node);
      if (!path.empty()) path.back().lowest = std::min(path.back().lowest, finished.lowest);
    }
  }
  components.members = Rows::group(components.of, count);
  return components;
}

Mask reachable_from(const Graph& graph, Mask marked) {
  std::vector<Index> open;
  for (const Index node : indices_of(marked)) {
    if (marked[node]) open.push_back(node);
  }
  while (!open.empty()) {
    const Index node = open.back();
    open.pop_back();
    for (const Index next : graph[node]) {
      if (marked[next]) continue;
      marked[next] = true;
      open.push_back(next);
    }
  }
  return marked;
}

Mask bottom_components(const Graph& graph, const Components& components) {
  Mask bottom(components.size(), true);
  for (const Index node : indices(graph.size())) {
    for (const Index next : graph[node]) {
      if (components.of[next] != components.of[node]) bottom[components.of[node]] = false;
    }
  }
  return bottom;
}

}  // namespace lcp
