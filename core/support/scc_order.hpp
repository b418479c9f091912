#pragma once

#include "support/scc_search.hpp"
#include "support/threads.hpp"

namespace lcp {

using Members = std::span<const Index>;

/// Three nodes that a pass will come to, each a few steps after the other.
struct Upcoming {
  Index soon;
  Index later;
  Index last;
};

/// A graph's strongly connected components, to be solved last first. Large ones that do not lead to each other are
/// solved at once, on several threads.
class SccOrder {
 public:
  SccOrder() = default;

  template <class AnyGraph>
  explicit SccOrder(const AnyGraph& graph) {
    Partition sccs = strongly_connected_components(graph, SccSearch::Roots::downstream_first);
    members_ = std::move(sccs.members);
    if (thread_count() == 1 || !has_work_for_threads()) return;
    std::vector<Index> stage(size(), 0);
    for (const Index scc : indices(size())) {
      for (const Index node : members_[scc]) {
        for (const Index next : graph[node]) {
          const Index other = sccs.of[next];
          if (other != scc) stage[scc] = std::max(stage[scc], stage[other] + (is_large(other) ? 1 : 0));
        }
      }
    }
    schedule(std::move(stage));
  }

  Index size() const { return members_.size(); }
  /// In ascending order. No edge leads to a later SCC.
  Members operator[](Index scc) const { return members_[scc]; }

  /// Calls `visit(members, progress)` for each SCC, once it has returned for all that this one leads to. Calls for
  /// large SCCs may overlap, so these must not write to a `Mask`. Those for single nodes are all on this thread.
  template <class Visit>
  void for_each(Progress& progress, Visit visit) const {
    for_each(progress, visit, [](const Upcoming& /*nodes*/) {});
  }

  /// The same, telling `expect` which nodes are to come, for they may lie far apart in memory.
  template <class Visit, class Expect>
  void for_each(Progress& progress, Visit visit, Expect expect) const {
    const auto first_node = [&](Index step) { return members_[schedule_.empty() ? step : schedule_[step]][0]; };
    auto batch = batches_.begin();
    for (Index step = 0; step < size(); ++step) {
      if (batch == batches_.end() || step < batch->first) {
        if (step + 3 * lookahead < size())
          expect({first_node(step + lookahead), first_node(step + 2 * lookahead), first_node(step + 3 * lookahead)});
        visit(members_[schedule_.empty() ? step : schedule_[step]], progress);
        progress.advance(work_per_scc);
        continue;
      }
      run_jobs(batch->size(), progress, [&](Index job, Progress& own) { visit(members_[schedule_[step + job]], own); });
      step = (batch++)->last - 1;
    }
  }

 private:
  static constexpr Index lookahead = 8;
  static constexpr std::size_t work_per_scc = 16;
  static constexpr std::size_t least_large_size = 64;

  bool is_large(Index scc) const { return members_[scc].size() >= least_large_size; }
  bool has_work_for_threads() const;
  /// `stage` is by SCC: the most large ones on a path from it.
  void schedule(std::vector<Index> stage);

  Rows members_;
  std::vector<Index> schedule_;      ///< The SCCs by stage. Empty if they are taken in order.
  std::vector<IndexRange> batches_;  ///< The stretches of the schedule that are run at once.
};

/// For each node, whether it is in a part that no path from it leaves. `part_of` is `none` for a node in no part.
template <class AnyGraph>
Mask confined_to_part(const AnyGraph& graph, const SccOrder& sccs, const std::vector<Index>& part_of) {
  Mask confined(graph.size(), true);
  for (const Index scc : indices(sccs.size())) {
    const Index part = part_of[sccs[scc][0]];
    const auto keeps_inside = [&](Index node) {
      const Members successors = graph[node];
      return std::all_of(successors.begin(), successors.end(),
                         [&](Index next) { return part_of[next] == part && confined[next]; });
    };
    if (part != none && std::all_of(sccs[scc].begin(), sccs[scc].end(), keeps_inside)) continue;
    for (const Index node : sccs[scc]) confined[node] = false;
  }
  return confined;
}

template <class AnyGraph>
Mask confined_to_part(const AnyGraph& graph, const std::vector<Index>& part_of) {
  return confined_to_part(graph, SccOrder(graph), part_of);
}

}  // namespace lcp
