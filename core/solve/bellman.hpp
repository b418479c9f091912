#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "model/mdp.hpp"
#include "support/progress.hpp"

namespace lcp {
// The Bellman operator, for known and for sampled dynamics. Its inner expectation is a parameter: any function of a
// choice and the values, such as `ExactExpectation` or the learners' `BoxExpectation`.

using Values = std::vector<double>;

inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double unit_roundoff = std::numeric_limits<double>::epsilon();

/// 1 where marked, and 0 elsewhere.
inline Values indicator(const Mask& marked) {
  Values values(marked.size());
  for (const Index state : indices_of(marked)) values[state] = marked[state] ? 1 : 0;
  return values;
}

enum class Objective { minimise, maximise };

constexpr bool is_better(Objective objective, double value, double than) {
  return objective == Objective::minimise ? value < than : value > than;
}

/// Which side of the truth a value lies on.
enum class Bound { lower, upper };

/// What nature aims for, to make a value such a bound.
constexpr Objective towards(Bound bound) { return bound == Bound::lower ? Objective::minimise : Objective::maximise; }
/// Whether `value` is a closer bound than `than`.
constexpr bool is_tighter(Bound bound, double value, double than) {
  return bound == Bound::lower ? value > than : value < than;
}
/// 1 or -1: the direction away from the truth.
constexpr double outwards(Bound bound) { return bound == Bound::upper ? 1 : -1; }

struct ExactExpectation {
  const Mdp& mdp;

  double operator()(Index choice, const Values& values) const {
    double sum = 0;
    for (const Index transition : mdp.transitions(choice))
      sum += mdp.probability[transition] * values[mdp.target[transition]];
    return sum;
  }
};

/// The expected change of the values in one step from `state`. Where values are close, this keeps the digits that
/// subtracting afterwards would lose.
inline double expected_change(const Mdp& mdp, Index state, Index choice, const Values& values) {
  double sum = 0;
  for (const Index transition : mdp.transitions(choice)) {
    sum += mdp.probability[transition] * (values[mdp.target[transition]] - values[state]);
  }
  return sum;
}

struct Backup {
  double value;
  Index choice;
};

/// The best cost plus expected value among the state's choices. The first of equals wins.
template <class Expectation>
Backup backup(const Mdp& mdp, Index state, Objective objective, const Expectation& expectation, const Values& values) {
  Backup best{objective == Objective::minimise ? infinity : -infinity, mdp.first_choice[state]};
  for (const Index choice : mdp.choices(state)) {
    const double value = mdp.cost[choice] + expectation(choice, values);
    const bool is_best = is_better(objective, value, best.value);
    best = {is_best ? value : best.value, is_best ? choice : best.choice};
  }
  return best;
}

/// All states, backwards in even sweeps and forwards in odd ones, so that values travel fast both ways.
struct BackAndForth {
  Index count;
  Index sweep_number;

  Index size() const { return count; }
  Index operator[](Index step) const { return sweep_number % 2 == 0 ? count - 1 - step : step; }
};

/// One Gauss-Seidel sweep over the states in `order` that have a choice. `update(state, backup)` gives the state's
/// new value. Inlined, a sweep runs far slower in WebAssembly.
template <class Expectation, class Order, class Update>
[[gnu::noinline]] void sweep(const Mdp& mdp, Objective objective, const Expectation& expectation, Values& values,
                             const Order& order, Update update) {
  for (const Index step : indices_of(order)) {
    const Index state = order[step];
    if (!mdp.choices(state).empty()) values[state] = update(state, backup(mdp, state, objective, expectation, values));
  }
}

/// Whether a gap that shrank from `earlier` in one stretch of steps will, at that rate, reach `goal` in time.
inline bool will_converge(double gap, double earlier, Index stretches_left, double goal) {
  const double rate = gap / earlier;
  for (; stretches_left > 0 && gap > goal; --stretches_left) gap *= rate;
  return gap <= goal;
}

/// Relative value iteration for the least long-run cost per step in an MDP that is one end component.
class RelativeValueIteration {
 public:
  /// The paper's alpha: each step happens with this probability, which leaves gains alone and removes periods.
  static constexpr double aperiodicity = 0.5;

  explicit RelativeValueIteration(const Mdp& mdp)
      : mdp_(mdp), bias_(mdp.state_count(), 0), change_(bias_), greedy_(bias_.size()) {}

  /// Afterwards the least gain lies between `lower()` and `upper()`, and that of `greedy()` is at most `upper()`.
  template <class Expectation>
  [[gnu::noinline]] void step(const Expectation& expectation, Progress& progress) {
    const double shift = bias_[0] + aperiodicity * change_[0];
    for (const Index state : mdp_.states()) bias_[state] += aperiodicity * change_[state] - shift;
    lower_ = infinity;
    upper_ = -infinity;
    for (const Index state : mdp_.states()) {
      const Backup best = backup(mdp_, state, Objective::minimise, expectation, bias_);
      greedy_[state] = best.choice;
      change_[state] = best.value - bias_[state];
      lower_ = std::min(lower_, change_[state]);
      upper_ = std::max(upper_, change_[state]);
    }
    progress.advance(mdp_.target.size());
  }

  /// Steps until the bounds are within a relative `tolerance`. Gives up early if at their rate they will not get
  /// there in `most_steps`.
  template <class Expectation>
  bool converge(const Expectation& expectation, double tolerance, Index most_steps, Progress& progress) {
    constexpr Index stretch = 50;  // The steps over which the rate is measured.
    double earlier_gap = infinity;
    for (Index steps = 1; steps <= most_steps; ++steps) {
      step(expectation, progress);
      const double gap = upper_ - lower_;
      if (gap <= tolerance * upper_) return true;
      if (steps % stretch != 0) continue;
      if (!will_converge(gap, earlier_gap, (most_steps - steps) / stretch, tolerance * upper_)) return false;
      earlier_gap = gap;
    }
    return false;
  }

  double lower() const { return lower_; }
  double upper() const { return upper_; }
  const Values& bias() const { return bias_; }
  const Strategy& greedy() const { return greedy_; }

 private:
  const Mdp& mdp_;
  Values bias_;
  Values change_;
  Strategy greedy_;
  double lower_ = -infinity;
  double upper_ = infinity;
};

}  // namespace lcp
