#include "model/qualitative_reachability.hpp"

#include <algorithm>
#include <utility>

#include "support/passes.hpp"

namespace lcp {
namespace {

/// The marked states and all that can reach them by allowed choices.
Mask leading_to(const Predecessors& predecessors, const Mask& allowed, Mask marked) {
  std::vector<Index> found;
  for (const Index state : indices_of(marked)) {
    if (marked[state]) found.push_back(state);
  }
  for (std::size_t place = 0; place < found.size(); ++place) {
    for (const Index choice : predecessors.choices_into[found[place]]) {
      const Index owner = predecessors.owner[choice];
      if (marked[owner] || !allowed[choice]) continue;
      marked[owner] = true;
      found.push_back(owner);
    }
  }
  return marked;
}

/// Finds each SCC's chances from those of the states that it leads to.
class QualitativeSolver {
 public:
  enum class Chance : std::uint8_t { zero, positive, one, unknown };

  QualitativeSolver(const Mdp& mdp, const Mask& goal) : mdp_(mdp), goal_(goal) {}

  const std::vector<Chance>& chances() const { return chance_; }

  void solve(Members members) {
    Chance best = Chance::zero;  // That some way out promises.
    bool all_exits_are_sure = true;
    for (const Index state : members) {
      if (goal_[state]) {
        best = Chance::one;
        continue;
      }
      for (const Index choice : mdp_.choices(state)) {
        const auto [least, most] = exits_of(choice);
        if (least == Chance::unknown) continue;
        best = std::max(best, least == Chance::one ? least : std::min(most, Chance::positive));
        all_exits_are_sure = all_exits_are_sure && least == Chance::one;
      }
    }
    if (members.size() > 1 && best == Chance::one && !all_exits_are_sure) return find_sure_states(members);
    for (const Index state : members) chance_[state] = best;
  }

 private:
  /// The least and the most chance outside the SCC. The least is unknown if the choice stays inside.
  std::pair<Chance, Chance> exits_of(Index choice) const {
    std::pair range(Chance::unknown, Chance::zero);
    for (const Index next : mdp_.targets(choice)) {
      const Chance chance = chance_[next];
      if (chance != Chance::unknown) range = {std::min(range.first, chance), std::max(range.second, chance)};
    }
    return range;
  }

  bool is_safe(Index choice) const {
    return mdp_.all_targets(choice, [&](Index next) { return chance_[next] >= Chance::one; });
  }

  template <class Predicate>
  bool has_safe_choice(Index state, Predicate holds) const {
    for (const Index choice : mdp_.choices(state)) {
      if (is_safe(choice) && holds(choice)) return true;
    }
    return false;
  }

  /// Alternates two steps: a state without a safe choice is lost, and so is one that no safe choices lead out of.
  void find_sure_states(Members members) {
    constexpr Index most_rounds = 3;
    std::vector<Index> hopeful;
    for (const Index state : members) {
      if (goal_[state]) chance_[state] = Chance::one;
      if (!goal_[state]) hopeful.push_back(state);
    }
    std::reverse(hopeful.begin(), hopeful.end());  // Those found last tend to lie nearest to the exits.
    for (Index round = 0; round < most_rounds; ++round) {
      if (!settle_in_passes(hopeful, [&](Index state) { return lose_if_unsafe(state); })) break;
      std::vector<Index> stuck = hopeful;
      const bool is_exact = settle_in_passes(stuck, [&](Index state) { return presume_if_it_leads_out(state); });
      if (stuck.empty()) return;
      for (const Index state : hopeful) chance_[state] = Chance::unknown;
      if (!is_exact) break;
      for (const Index state : stuck) chance_[state] = Chance::positive;
      std::erase_if(hopeful, [&](Index state) { return chance_[state] == Chance::positive; });
    }
    search_for_sure_states(hopeful);
  }

  bool lose_if_unsafe(Index state) {
    const auto moves = [&](Index choice) {
      return !mdp_.all_targets(choice, [&](Index next) { return next == state; });
    };
    if (has_safe_choice(state, moves)) return false;
    chance_[state] = Chance::positive;
    return true;
  }

  bool presume_if_it_leads_out(Index state) {
    const auto leads_out = [&](Index choice) {
      return !mdp_.all_targets(choice, [&](Index next) { return chance_[next] == Chance::unknown; });
    };
    if (!has_safe_choice(state, leads_out)) return false;
    chance_[state] = Chance::one;
    return true;
  }

  void search_for_sure_states(Members members) {
    const Index exit = count_of(members);
    for (const Index place : indices_of(members)) place_[members[place]] = place;
    Mdp safe;  // Only its shape counts.
    for (const Index state : members) {
      for (const Index choice : mdp_.choices(state)) {
        if (!is_safe(choice)) continue;
        for (const Index next : mdp_.targets(choice))
          safe.target.push_back(chance_[next] == Chance::unknown ? place_[next] : exit);
        safe.first_transition.push_back(count_of(safe.target));
      }
      safe.first_choice.push_back(safe.choice_count());
    }
    safe.end_state();
    Mask goal(exit + 1, false);
    goal[exit] = true;
    const Mask sure = qualitative_reachability(safe, goal).almost_sure;
    for (const Index state : members) chance_[state] = sure[place_[state]] ? Chance::one : Chance::positive;
  }

  const Mdp& mdp_;
  const Mask& goal_;
  std::vector<Chance> chance_ = std::vector<Chance>(mdp_.state_count(), Chance::unknown);
  std::vector<Index> place_ = std::vector<Index>(mdp_.state_count());  ///< Within its SCC.
};

}  // namespace

QualitativeReachability qualitative_reachability(const Mdp& mdp, const SccOrder& sccs, const Mask& goal,
                                                 Progress& progress) {
  QualitativeSolver solver(mdp, goal);
  sccs.for_each(
      progress, [&](Members members, Progress& /*progress*/) { solver.solve(members); },
      [&](const Upcoming& states) { mdp.expect(states); });
  QualitativeReachability found{Mask(mdp.state_count(), true), Mask(mdp.state_count(), false)};
  for (const Index state : mdp.states()) {
    if (solver.chances()[state] == QualitativeSolver::Chance::zero) found.possible[state] = false;
    if (solver.chances()[state] == QualitativeSolver::Chance::one) found.almost_sure[state] = true;
  }
  return found;
}

// Alternates two steps until nothing changes: a state that cannot reach the goal is lost, and a choice that can lead to
// a lost state is forbidden.
QualitativeReachability qualitative_reachability(const Mdp& mdp, const Mask& goal) {
  Mask allowed(mdp.choice_count(), false);
  std::vector<Index> ways_out(mdp.state_count(), 0);
  for (const Index state : mdp.states()) {
    if (goal[state]) continue;
    for (const Index choice : mdp.choices(state)) {
      if (mdp.all_targets(choice, [&](Index next) { return next == state; })) continue;
      allowed[choice] = true;
      ++ways_out[state];
    }
  }
  const Predecessors predecessors(mdp, allowed);
  QualitativeReachability found{leading_to(predecessors, allowed, goal), Mask(mdp.state_count(), true)};
  for (Mask can_reach = found.possible; can_reach != found.almost_sure;
       can_reach = leading_to(predecessors, allowed, goal)) {
    std::vector<Index> lost;
    const auto lose = [&](Index state) {
      found.almost_sure[state] = false;
      lost.push_back(state);
    };
    for (const Index state : mdp.states()) {
      if (found.almost_sure[state] && !can_reach[state]) lose(state);
    }
    for (std::size_t done = 0; done < lost.size();) {  // It grows on the way.
      for (const Index choice : predecessors.choices_into[lost[done++]]) {
        if (!allowed[choice]) continue;
        allowed[choice] = false;
        const Index owner = predecessors.owner[choice];
        if (--ways_out[owner] == 0 && found.almost_sure[owner]) lose(owner);
      }
    }
  }
  return found;
}

}  // namespace lcp
