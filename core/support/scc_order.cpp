#include "support/scc_order.hpp"

namespace lcp {
namespace {

/// Beside the largest SCC of a batch. Starting a thread takes as long as solving about a hundred.
constexpr std::size_t least_nodes_for_a_thread = 1024;

}  // namespace

bool SccOrder::has_work_for_threads() const {
  constexpr std::size_t least_nodes = 16 * least_nodes_for_a_thread;
  std::size_t nodes = 0;
  std::size_t largest = 0;
  for (const Index scc : indices(size())) {
    nodes += is_large(scc) ? members_[scc].size() : 0;
    largest = std::max(largest, members_[scc].size());
  }
  return nodes >= largest + least_nodes;
}

// A stage's small SCCs come first. They lead to large ones of earlier stages only.
void SccOrder::schedule(std::vector<Index> stage) {
  for (const Index scc : indices(size())) stage[scc] = 2 * stage[scc] + (is_large(scc) ? 1 : 0);
  const Rows groups = Rows::group(stage, *std::max_element(stage.begin(), stage.end()) + 1);
  schedule_.reserve(size());
  for (const Index group : indices(groups.size())) {
    const IndexRange steps{count_of(schedule_), count_of(schedule_) + count_of(groups[group])};
    schedule_.insert(schedule_.end(), groups[group].begin(), groups[group].end());
    if (group % 2 == 0) continue;
    std::stable_sort(schedule_.begin() + steps.first, schedule_.end(),
                     [&](Index one, Index other) { return members_[one].size() > members_[other].size(); });
    std::size_t nodes = 0;
    for (Index step = steps.first + 1; step < steps.last; ++step) nodes += members_[schedule_[step]].size();
    if (nodes >= least_nodes_for_a_thread) batches_.push_back(steps);
  }
}

}  // namespace lcp
