#include <bit>
#include <optional>

#include "model/attractor.hpp"
#include "solve/scc_solvers.hpp"
#include "solve/shortest_paths.hpp"
#include "solve/stencils.hpp"
#include "solve/sweeps.hpp"

namespace lcp {
namespace {

// The proof at the end is all that soundness rests on. These trade only time, and the risk that it fails.

/// The relative change at which bounds are guessed, and how far from the values they are put. The ratio of the two is
/// about how many steps a run may take for the guess to hold.
constexpr double converged_change = 1e-13;
constexpr double guessed_margin = 1e-10;
/// Policy iteration costs about as much as this many.
constexpr Index most_sweeps = 1000;
/// The sweeps over which the rate of convergence is measured.
constexpr Index stretch = 16;
/// So many in a row at too slow a rate leave the SCC to policy iteration. With fewer, a reordering gets no time to act.
constexpr Index most_slow_stretches = 3;
constexpr Index stencil_sweeps_per_sorting = 64;

/// The successors that come later in a sweep are still stale, and will change by about as much as this state does.
/// Allowing for that saves two thirds of the sweeps on slippery ground. Where they are likelier it would oscillate.
std::vector<float> overshoot_for(const Mdp& scc) {
  constexpr double most_stale = 0.25;
  constexpr double damping = 0.8;  // In full, errors would grow along a long path.
  const Index exit = scc.state_count() - 1;
  std::vector<float> overshoot(scc.choice_count());
  for (const Index state : indices(exit)) {
    for (const Index choice : scc.choices(state)) {
      double stale = 0;
      for (const Index transition : scc.transitions(choice)) {
        const Index next = scc.target[transition];
        const bool is_stale = next >= state && next < exit;
        stale += is_stale ? scc.probability[transition] : 0;
      }
      overshoot[choice] = static_cast<float>(stale <= most_stale ? damping * stale / (1 - stale) : 0);
    }
  }
  return overshoot;
}

/// For an SCC to maximise, by choice: 1, and much more for leaving by a poor exit.
Numbers steps_to_best_exit(const Mdp& scc) {
  const double most = exit_value_range(scc).second;
  Values steps(scc.choice_count(), 1);
  for (const Index choice : indices_of(steps)) {
    const Index last = scc.transitions(choice).last - 1;
    if (scc.target[last] + 1 == scc.state_count() && most > 0)
      steps[choice] += std::max(0.0, scc.probability[last] - scc.cost[choice] / most) * scc.state_count();
  }
  return Numbers(std::move(steps));
}

class OptimisticIteration {
 public:
  /// Starts from the bad side. From the good one, waiting in place looks best until the values have crept all
  /// the way, by one step's cost in each sweep.
  OptimisticIteration(SccMdp& scc, Objective objective, Progress& progress)
      : scc_(scc),
        mdp_(scc.derived.mdp),
        objective_(objective),
        progress_(progress),
        roundoff_((longest_row(mdp_) + 2) * unit_roundoff) {
    if (objective == Objective::maximise) {
      values_.assign(mdp_.state_count(), exit_value_range(mdp_).first * (1 - roundoff_));
      values_.back() = 0;
      stencils_ = Stencils::of(mdp_, objective_, {});
      return;
    }
    ShortestPaths paths = shortest_paths(mdp_, mdp_.cost);
    values_ = std::move(paths.value);
    constexpr double allowance_for_slips = 2;  // Shortest paths ignore them, and so lie on the good side.
    for (double& value : values_) value *= allowance_for_slips;
    reorder(paths.order);
  }

  SccSolution solve() && {
    double error = infinity;
    if (const Index sweeps = converge(); sweeps != none) {
      // A proof spreads from the exits about as fast as the values did. Giving up on it costs far more than waiting.
      const Index patience = 2 * sweeps + stretch;
      error = prove_bound(Bound::upper, patience);
      // When maximising, the values have never been above the optimum.
      if (error < infinity && objective_ == Objective::minimise)
        error = std::max(error, prove_bound(Bound::lower, patience));
    }
    Strategy strategy = greedy_strategy(mdp_, objective_, values_);
    // A cost too small to register beside the values can make an endless loop look best.
    if (reroute(mdp_, strategy, terminal_states(mdp_))) error = infinity;
    return {std::move(values_), std::move(strategy), error};
  }

 private:
  /// Returns the sweeps that it took, or `none` if at their rate they will not converge in time.
  Index converge() {
    constexpr Index sweeps_per_focus = 4;  // Finding the states that move costs about half a sweep.
    double change_at_half = infinity;
    double earlier_change = infinity;
    Index slow_stretches = 0;
    for (Index sweeps = 1; sweeps <= most_sweeps; ++sweeps) {
      const bool focuses = sweeps > stretch && sweeps % sweeps_per_focus == 1;
      const double change = focuses ? sweep_and_focus() : sweep();
      if (change <= converged_change) return sweeps;
      reorder_if_values_arrive_late(sweeps, change);
      if (sweeps % stretch == stretch / 2) change_at_half = change;
      if (sweeps % stretch != 0) continue;
      if (is_better_left_to_policy_iteration(change, change_at_half)) break;

      const bool is_in_time = will_converge(change, earlier_change, (most_sweeps - sweeps) / stretch, converged_change);
      slow_stretches = is_in_time ? 0 : slow_stretches + 1;
      if (slow_stretches == most_slow_stretches) break;
      if (!stencils_ || !is_in_time || sweeps >= stencil_sweeps_per_sorting)
        reorder_if_far_from_converged(sweeps, change, earlier_change);
      earlier_change = change;
    }
    return none;
  }

  /// `earlier_change` is that of half a stretch before.
  bool is_better_left_to_policy_iteration(double change, double earlier_change) const {
    constexpr Index half_stretches_of_equal_cost = 16;
    return is_thin(mdp_) && !will_converge(change, earlier_change, half_stretches_of_equal_cost, converged_change);
  }

  /// If some states get nearly all of their value only after several sweeps, they are in a poor order. Finding a good
  /// one costs about as much as those sweeps. When minimising, that is done at the start.
  void reorder_if_values_arrive_late(Index sweeps, double change) {
    constexpr Index several_sweeps = 8;
    constexpr double nearly_all = 0.99;
    if (objective_ == Objective::maximise && sweeps == several_sweeps && change > nearly_all)
      reorder(shortest_paths(mdp_, steps_to_best_exit(mdp_)).order);
  }

  /// Sorting costs about a stretch of sweeps, so it is done ever more rarely, and only if several are still to come.
  void reorder_if_far_from_converged(Index sweeps, double change, double earlier_change) {
    constexpr double large_change = 1e-3;  // For the first stretch, after which there is no rate yet.
    constexpr Index few_stretches = 2;
    if (!std::has_single_bit(sweeps)) return;
    const bool is_far = sweeps == stretch ? change > large_change
                                          : !will_converge(change, earlier_change, few_stretches, converged_change);
    if (is_far) reorder(best_first());
  }

  double sweep(std::span<const Index> focus = {}) {
    progress_.advance(focus.empty() ? mdp_.target.size() : 8 * focus.size());
    if (stencils_) {
      return objective_ == Objective::maximise ? stencils_->raising_sweep(roundoff_, values_, focus)
                                               : stencils_->lowering_sweep(values_, focus);
    }
    return objective_ == Objective::maximise ? raising_sweep(mdp_, roundoff_, values_, focus)
                                             : lowering_sweep(mdp_, overshoot_, values_, focus);
  }

  /// Late on, often only a few pockets still move. Those then get the work of several sweeps to themselves.
  double sweep_and_focus() {
    // Of the largest change. A larger share leaves out states that hold others back.
    constexpr double noticeable_share = 1e-8;
    constexpr std::size_t states_per_moving_one = 4;  // With more of them moving, a focus saves too little.
    constexpr std::size_t sweeps_of_work = 4;
    const Values before = values_;
    const double change = sweep();
    const double noticeable = std::max(converged_change, change * noticeable_share);
    std::vector<Index> moving;
    for (const Index state : indices_of(scc_.members)) {
      if (std::abs(values_[state] - before[state]) > noticeable * values_[state]) moving.push_back(state);
    }
    if (change <= converged_change || moving.empty() || states_per_moving_one * moving.size() > values_.size())
      return change;
    for (std::size_t work = 0; work < sweeps_of_work * values_.size() && sweep(moving) > noticeable;)
      work += moving.size();
    return change;
  }

  std::vector<Index> best_first() const {
    std::vector<std::pair<double, Index>> ranked;
    ranked.reserve(scc_.members.size());
    for (const Index state : indices_of(scc_.members))
      ranked.emplace_back(objective_ == Objective::minimise ? values_[state] : -values_[state], state);
    std::sort(ranked.begin(), ranked.end());
    std::vector<Index> order(ranked.size());
    for (const Index place : indices_of(order)) order[place] = ranked[place].second;
    return order;
  }

  /// Values travel from the best states outwards, so with those first one sweep carries them all the way.
  void reorder(const std::vector<Index>& order) {
    scc_.reorder(order);
    const Values before = values_;
    for (const Index place : indices_of(order)) values_[place] = before[order[place]];
    if (objective_ == Objective::minimise) overshoot_ = overshoot_for(mdp_);
    stencils_ = Stencils::of(mdp_, objective_, overshoot_);
  }

  /// Values that no sweep raises, even with rounding against them, lie above the optimum; and likewise below.
  /// Returns the relative distance to such values, or infinity.
  double prove_bound(Bound side, Index most) {
    constexpr Index sweeps_before_pruning = 4;  // It costs about two.
    Values bound = values_;
    for (double& value : bound) value *= 1 + outwards(side) * guessed_margin;
    // Quicker sweeps prepare the bound. The last is always a proving one, over all choices.
    bool is_proved = becomes_inductive(mdp_, side, bound, sweeps_before_pruning);
    if (!is_proved) {
      if (stencils_ && objective_ == Objective::maximise) let_sink(bound, most);
      const std::optional<Mdp> rivals = with_rival_choices_only();
      if (rivals && !becomes_inductive(*rivals, side, bound, most)) return infinity;
      is_proved = becomes_inductive(mdp_, side, bound, most);
    }
    return is_proved ? largest_relative_difference(values_, bound) : infinity;
  }

  /// Prepares an upper bound by sweeps of the stencils that round well upwards, which are far quicker than proving
  /// ones. Where an agent can linger that rounding piles up, so if many states are of that kind it leaves the bound
  /// alone.
  void let_sink(Values& bound, Index most) {
    constexpr Index sweeps_per_check = 12;
    constexpr Index states_per_unproved_one = 25;
    Values sinking = bound;
    for (Index sweeps = 0; sweeps < most; sweeps += sweeps_per_check) {
      for (Index step = 0; step < sweeps_per_check; ++step) stencils_->raising_sweep(-2 * roundoff_, sinking);
      progress_.advance(sweeps_per_check * mdp_.target.size());
      if (proving_sweep(mdp_, objective_, Bound::upper, sinking) > mdp_.state_count() / states_per_unproved_one)
        continue;
      bound = std::move(sinking);
      return;
    }
  }

  bool becomes_inductive(const Mdp& mdp, Bound side, Values& bound, Index most_proving_sweeps) {
    for (Index sweeps = 0; sweeps < most_proving_sweeps; ++sweeps) {
      progress_.advance(mdp.target.size());
      if (proving_sweep(mdp, objective_, side, bound) == 0) return true;
    }
    return false;
  }

  /// Without the choices that are too poor to matter within the margin. Nothing if that leaves most of them.
  std::optional<Mdp> with_rival_choices_only() const {
    const ExactExpectation expectation{mdp_};
    std::vector<Index> rivals;
    Mdp pruned;
    for (const Index state : mdp_.states()) {
      for (const Index choice : mdp_.choices(state)) {
        const double distance = std::abs(mdp_.cost[choice] + expectation(choice, values_) - values_[state]);
        if (distance <= 4 * guessed_margin * values_[state]) rivals.push_back(choice);
      }
      if (state < scc_.members.size() && rivals.size() == pruned.first_choice.back()) return std::nullopt;
      pruned.first_choice.push_back(count_of(rivals));
    }
    if (2 * rivals.size() > mdp_.choice_count()) return std::nullopt;
    for (const Index choice : rivals) {
      for (const Index transition : mdp_.transitions(choice))
        pruned.add_transition(mdp_.target[transition], mdp_.probability[transition]);
      pruned.end_choice(mdp_.cost[choice]);
    }
    return pruned;
  }

  SccMdp& scc_;
  const Mdp& mdp_;
  Objective objective_;
  Progress& progress_;
  double roundoff_;
  Values values_;
  std::vector<float> overshoot_;
  std::optional<Stencils> stencils_;
};

}  // namespace

std::pair<double, double> exit_value_range(const Mdp& scc) {
  std::pair<double, double> range{infinity, 0};
  for (const Index choice : indices(scc.choice_count())) {
    const Index last = scc.transitions(choice).last - 1;
    if (scc.target[last] + 1 != scc.state_count()) continue;
    const double value = scc.cost[choice] / scc.probability[last];
    range = {std::min(range.first, value), std::max(range.second, value)};
  }
  return range;
}

double largest_relative_difference(const Values& values, const Values& others) {
  double largest = 0;
  for (const Index state : indices_of(values)) {
    if (values[state] != others[state])
      largest = std::max(largest, std::abs(values[state] - others[state]) / values[state]);
  }
  return largest;
}

SccSolution optimistic_value_iteration(SccMdp& scc, Objective objective, Progress& progress) {
  return OptimisticIteration(scc, objective, progress).solve();
}

}  // namespace lcp
