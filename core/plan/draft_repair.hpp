#pragma once

#include <queue>

#include "plan/draft_policy.hpp"

namespace lcp {

/// Mends a draft after one edit, on a product that is never built. Values that must rise would creep up by a step in
/// each sweep. So, as in D* (Stentz, ICRA 1994), all whose way led through the edit are forgotten and found anew from
/// the rest. Prioritised sweeping then lets the values come to rest.
class DraftPolicy::Repair {
 public:
  Repair(DraftPolicy& draft, const World& world, Progress& progress);

  bool mend(const std::vector<Index>& changed_states);

 private:
  using Entry = std::pair<double, Index>;
  using Queue = std::priority_queue<Entry, std::vector<Entry>, std::greater<>>;

  bool is_open(ProductState product_state) const;
  template <class Visit>
  void for_each_predecessor(Index place, Visit visit) const;
  Index place_after(AutomatonState from, Index transition) const;
  Index likeliest_successor(Index place, Index step) const;
  double value_of_step(Index place, Index step) const;
  Backup best_step(Index place);
  double tolerance_at(Index place) const;

  void forget_upstream();
  void find_anew();
  bool relax();

  DraftPolicy& draft_;
  const StateSpace& space_;
  const Dynamics& dynamics_;
  const Automaton& automaton_;
  Progress& progress_;
  double cheapest_step_;
  Graph world_predecessors_;
  Rows read_from_;    ///< By automaton state and letter, the automaton states that get there by reading it.
  Rows jumped_from_;  ///< By automaton state.

  std::vector<Index> forgotten_;
  Mask is_forgotten_;
  std::vector<Index> stale_;
  std::size_t backups_ = 0;
};

}  // namespace lcp
