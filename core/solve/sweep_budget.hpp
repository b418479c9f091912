#pragma once

#include <utility>

#include "solve/bellman.hpp"

namespace lcp {

/// How long to sweep over boxes, and when to try policy iteration instead. It bears on time and tightness alone.
class SweepBudget {
 public:
  SweepBudget(const Mdp& mdp, double tolerance)
      : most_sweeps_(static_cast<Index>(std::clamp(most_work / (mdp.target.size() + 1), fewest_allowed, most_allowed))),
        tolerance_(tolerance) {}

  Index most_sweeps() const { return most_sweeps_; }

  /// To be told the change in each sweep. It says yes once at most.
  bool calls_for_policy_iteration(Index sweep_number, double change) {
    if (has_called_ || sweep_number % stretch != 0) return false;
    const Index patience = std::min(sweeps_per_policy_iteration, most_sweeps_ - 1);
    const Index stretches_left = (patience - std::min(patience, sweep_number)) / stretch;
    const double earlier_change = std::exchange(change_a_stretch_ago_, change);
    // Values first have to cross the model, and the change may not fall until then.
    has_called_ = sweep_number >= 2 * stretch && !will_converge(change, earlier_change, stretches_left, tolerance_);
    return has_called_;
  }

 private:
  /// The transitions that sweeps may visit where policy iteration has failed too, and the sweeps that this may come to.
  static constexpr std::size_t most_work = 20'000'000;
  static constexpr std::size_t fewest_allowed = 500;
  static constexpr std::size_t most_allowed = 20'000;
  /// About what it costs: each of its rounds takes as long as hundreds of sweeps.
  static constexpr Index sweeps_per_policy_iteration = 600;
  /// The sweeps over which a rate is measured.
  static constexpr Index stretch = 50;

  Index most_sweeps_;
  double tolerance_;
  double change_a_stretch_ago_ = infinity;
  bool has_called_ = false;
};

}  // namespace lcp
