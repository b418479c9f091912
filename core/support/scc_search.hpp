#pragma once

#include <array>
#include <utility>

#include "support/graph.hpp"

namespace lcp {

/// Tarjan's algorithm, on a copy of the graph in which each node's marks lie beside its edges. A search in depth waits
/// for memory at every step, and this way only once.
class SccSearch {
 public:
  enum class Roots {
    first_to_last,
    /// From the end that most edges lead towards. Most successors are then found done, and the components come nearly
    /// in the order of memory.
    downstream_first,
  };

  explicit SccSearch(Index size);

  /// Each node's edges come after this.
  void begin_node() {
    records_.push_back(none);
    record_of_.push_back(count_of(records_));
    records_.push_back(0);
  }
  void add(Index next) {
    const std::uint64_t edge = std::uint64_t{count_of(record_of_)} << 32U | next;
    // On a slippery map, a state's choices lead to the same few neighbours again and again.
    if (std::exchange(recent_edges_[next % recent_edges_.size()], edge) != edge) records_.push_back(next);
  }

  /// They come in reverse topological order: no edge leads to a later one.
  Partition components(Roots roots) &&;

 private:
  struct Frame {
    Index record;
    Index next_edge;
    Index lowest;  ///< The earliest time that it leads back to.
  };

  bool link_records();
  void search_from(Index root);

  /// For each node a mark, its successors and `none`. The mark is its time of discovery, from 1; later it is `none`
  /// less its component, which is above every time.
  std::vector<Index> records_;
  std::vector<Index> record_of_;
  std::array<std::uint64_t, 32> recent_edges_ = {};
  std::vector<Frame> path_;
  std::vector<Index> unassigned_;
  Index time_ = 0;
  Index component_count_ = 0;
};

template <class AnyGraph>
Partition strongly_connected_components(const AnyGraph& graph,
                                        SccSearch::Roots roots = SccSearch::Roots::first_to_last) {
  SccSearch search(graph.size());
  for (const Index node : indices(graph.size())) {
    search.begin_node();
    for (const Index next : graph[node]) search.add(next);
  }
  return std::move(search).components(roots);
}

}  // namespace lcp
