#include <bit>

#include "model/attractor.hpp"
#include "solve/scc_solvers.hpp"
#include "solve/shortest_paths.hpp"
#include "solve/sweeps.hpp"

namespace lcp {
namespace {

constexpr double converged_change = 1e-13;
constexpr double guessed_margin = 1e-10;
constexpr Index most_sweeps = 1000;
constexpr Index stretch = 16;

double largest_roundoff(const Mdp& scc) {
  Index longest = 0;
  for (const Index choice : indices(scc.choice_count())) longest = std::max(longest, scc.transitions(choice).size());
  return (longest + 2) * unit_roundoff;
}

/// The successors that come later in a sweep are still stale, and will change by about as much as this state does.
/// Allowing for that saves two thirds of the sweeps on slippery ground. Where they are likelier it would oscillate.
std::vector<float> overshoot_for(const Mdp& scc) {
  constexpr double likeliest = 0.25;
  constexpr double damping = 0.8;  // In full, errors would grow along a long path.
  const Index exit = scc.state_count() - 1;
  std::vector<float> overshoot(scc.choice_count());
  for (const Index state : indices(exit)) {
    for (const Index choice : scc.choices(state)) {
      double stale = 0;
      for (const Index transition : scc.transitions(choice)) {
        const Index next = scc.target[transition];
        stale += scc.probability[transition] * static_cast<double>(next - state < exit - state);
      }
      overshoot[choice] = static_cast<float>(stale <= likeliest ? damping * stale / (1 - stale) : 0);
    }
  }
  return overshoot;
}

/// For an SCC to maximise, by choice: 1, and much more for leaving by a poor exit.
Values steps_to_best_exit(const Mdp& scc) {
  const double most = exit_value_range(scc).second;
  Values steps(scc.choice_count(), 1);
  for (const Index choice : indices_of(steps)) {
    const Index last = scc.transitions(choice).last - 1;
    if (scc.target[last] + 1 == scc.state_count() && most > 0)
      steps[choice] += std::max(0.0, scc.probability[last] - scc.cost[choice] / most) * scc.state_count();
  }
  return steps;
}

class OptimisticIteration {
 public:
  /// Starts from the bad side. From the good one, waiting on the location looks best until the values have crept all
  /// the way, by one step's cost in each sweep.
  OptimisticIteration(SccMdp& scc, Objective objective, Progress& progress)
      : scc_(scc),
        mdp_(scc.derived.mdp),
        objective_(objective),
        progress_(progress),
        roundoff_(largest_roundoff(mdp_)) {
    if (objective == Objective::maximise) {
      values_.assign(mdp_.state_count(), exit_value_range(mdp_).first * (1 - roundoff_));
      values_.back() = 0;
      return;
    }
    ShortestPaths paths = shortest_paths(mdp_, mdp_.cost);
    values_ = std::move(paths.value);
    for (double& value : values_) value *= 2;
    reorder(paths.order);
  }

  SccSolution solve() && {
    double error = infinity;
    if (const Index sweeps = settle(); sweeps != none) {
      error = prove_bound(1, sweeps + stretch);
      // When maximising, the values have never been above the optimum.
      if (error < infinity && objective_ == Objective::minimise)
        error = std::max(error, prove_bound(-1, sweeps + stretch));
    }
    Strategy strategy(mdp_.state_count(), none);
    for (const Index state : indices_of(scc_.members))
      strategy[state] = backup(mdp_, state, objective_, ExactExpectation{mdp_}, values_).choice;
    // A cost too small to register beside the values can make an endless loop look best.
    if (reroute(mdp_, strategy, terminal_states(mdp_))) error = infinity;
    return {std::move(values_), std::move(strategy), error};
  }

 private:
  /// Returns the sweeps that it took, or `none` if at their rate they will not settle in time.
  Index settle() {
    double earlier_change = infinity;
    int poor_stretches = 0;
    for (Index sweeps = 1; sweeps <= most_sweeps; ++sweeps) {
      const double change = sweeps % 4 == 1 && sweeps > stretch ? sweep_and_focus() : sweep();

      if (change <= converged_change) return sweeps;
      // If the news is only now reaching some states, they are in a poor order.
      if (objective_ == Objective::maximise && sweeps == 8 && change > 0.99)
        reorder(shortest_paths(mdp_, steps_to_best_exit(mdp_)).order);
      if (sweeps % stretch != 0) continue;
      const auto converges_within = [&](Index more) {
        return will_converge(change, earlier_change, more / stretch, converged_change);
      };
      poor_stretches = converges_within(most_sweeps - sweeps) ? 0 : poor_stretches + 1;
      if (poor_stretches == 3) break;
      if (std::has_single_bit(sweeps) && (sweeps == stretch ? change > 1e-3 : !converges_within(2 * stretch)))
        reorder(best_first());
      if (change > earlier_change) std::fill(overshoot_.begin(), overshoot_.end(), 0);
      earlier_change = change;
    }
    return none;
  }

  double sweep(std::span<const Index> focus = {}) {
    progress_.advance(focus.empty() ? mdp_.target.size() : 8 * focus.size());
    return objective_ == Objective::maximise ? raising_sweep(mdp_, roundoff_, values_, focus)
                                             : lowering_sweep(mdp_, overshoot_, values_, focus);
  }

  /// Late on, often only a few pockets still move. Those then get the work of several sweeps to themselves.
  double sweep_and_focus() {
    const Values before = values_;
    const double change = sweep();
    const double noticeable = std::max(converged_change, change * 1e-8);
    std::vector<Index> moving;
    for (const Index state : indices_of(scc_.members)) {
      if (std::abs(values_[state] - before[state]) > noticeable * values_[state]) moving.push_back(state);
    }
    if (change <= converged_change || moving.empty() || 4 * moving.size() > values_.size()) return change;
    for (std::size_t work = 0; work < 4 * values_.size() && sweep(moving) > noticeable;) work += moving.size();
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

  /// News travels from the best states outwards, so with those first one sweep carries it all the way.
  void reorder(const std::vector<Index>& order) {
    scc_.reorder(order);
    const Values before = values_;
    for (const Index place : indices_of(order)) values_[place] = before[order[place]];
    if (objective_ == Objective::minimise) overshoot_ = overshoot_for(mdp_);
  }

  /// Values that no sweep raises, even with rounding against them, lie above the optimum; and likewise below, for
  /// `side` -1. Returns the relative distance to such values, or infinity.
  double prove_bound(double side, Index most) {
    Values bound = values_;
    for (double& value : bound) value *= 1 + side * guessed_margin;
    for (Index sweeps = 1; sweeps <= most; ++sweeps) {
      progress_.advance(mdp_.target.size());
      if (proving_sweep(mdp_, objective_, side, bound) == 0) return largest_relative_difference(values_, bound);
    }
    return infinity;
  }

  SccMdp& scc_;
  const Mdp& mdp_;
  Objective objective_;
  Progress& progress_;
  double roundoff_;
  Values values_;
  std::vector<float> overshoot_;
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
