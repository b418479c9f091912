#pragma once

#include "solve/box_expectation.hpp"

namespace lcp {

/// Backups for sweeps in which values only ever get tighter. A choice's last value is then still a bound, so it is
/// worked out again only where that can change the result.
class BoxBackups {
 public:
  BoxBackups(const Mdp& mdp, const BoxExpectation& expectation, Objective agent, Bound bound)
      : mdp_(mdp),
        expectation_(expectation),
        agent_(agent),
        agent_resists_(agent == towards(bound)),
        by_choice_(mdp.choice_count(), (agent == Objective::maximise ? 1 : -1) * infinity) {}

  /// Whether another backup of the state could differ from its last.
  bool is_stale(Index state) const {
    if (mdp_.choices(state).empty()) return false;
    if (best_[state] == none) return true;
    for (const Index next : agent_resists_ ? mdp_.targets(best_[state]) : MdpGraph{mdp_}[state]) {
      if (moved_at_[next] >= backed_up_at_[state]) return true;
    }
    return false;
  }

  Backup back_up(Index state, const Values& values) {
    backed_up_at_[state] = ++clock_;
    const auto renew = [&](Index choice) {
      return by_choice_[choice] = mdp_.cost[choice] + expectation_(choice, values);
    };
    const Index first = best_[state] == none ? mdp_.first_choice[state] : best_[state];
    Backup best{renew(first), first};
    for (const Index choice : mdp_.choices(state)) {
      if (choice == first || (agent_resists_ && !is_better(agent_, by_choice_[choice], best.value))) continue;
      if (is_better(agent_, renew(choice), best.value)) best = {by_choice_[choice], choice};
    }
    best_[state] = best.choice;
    return best;
  }

  /// The value of the state that was last backed up has changed.
  void note_move(Index state) { moved_at_[state] = clock_; }

 private:
  const Mdp& mdp_;
  const BoxExpectation& expectation_;
  Objective agent_;
  /// Whether it picks the loosest choice, which a choice that was tighter before cannot become.
  bool agent_resists_;
  Values by_choice_;
  Strategy best_ = Strategy(mdp_.state_count(), none);
  std::uint64_t clock_ = 0;
  std::vector<std::uint64_t> backed_up_at_ = std::vector<std::uint64_t>(mdp_.state_count(), 0);
  std::vector<std::uint64_t> moved_at_ = backed_up_at_;
};

}  // namespace lcp
