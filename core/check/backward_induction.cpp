#include "check/backward_induction.hpp"

#include <utility>

#include "plan/transient_strategy.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// Of steps times transitions: a few minutes' work.
constexpr double most_induction_work = 1e11;

/// Bits for what graph analysis knows of a probability.
enum Certainty : std::uint8_t { may_hold = 1, may_fail = 2 };

struct StepValues {
  Values value;
  std::vector<std::uint8_t> certainty;

  bool operator==(const StepValues&) const = default;
};

class BackwardInduction {
 public:
  BackwardInduction(const World& world, const BoundedUntil& task, Objective objective)
      : world_(world),
        task_(task),
        objective_(objective),
        keep_(letters_satisfying(task.keep, world.space.alphabet)),
        goal_(letters_satisfying(task.goal, world.space.alphabet)) {}

  /// The values at `step`, from those one step later. Inlined, it runs far slower in WebAssembly.
  [[gnu::noinline]] void step_back(Index step, const StepValues& later, StepValues& now) const {
    for (const Index state : indices(world_.space.state_count())) {
      const Index letter = index_of(world_.space.letter[state]);
      const bool is_met = step >= task_.window.first && goal_[letter];
      if (is_met || step == task_.window.last || !keep_[letter]) {
        now.value[state] = is_met != task_.is_negated ? 1 : 0;
        now.certainty[state] = is_met != task_.is_negated ? may_hold : may_fail;
      } else {
        choose(state, later, now);
      }
    }
  }

 private:
  void choose(Index state, const StepValues& later, StepValues& now) const {
    const Dynamics& dynamics = world_.dynamics;
    double best = objective_ == Objective::maximise ? 0 : 1;
    unsigned by_some = 0;
    unsigned by_all = may_hold | may_fail;
    for (const Index pair : world_.space.pairs(WorldState{state})) {
      double sum = 0;
      unsigned certainty = 0;
      for (const Index transition : dynamics.transitions(pair)) {
        sum += dynamics.probability[transition] * later.value[dynamics.target[transition]];
        certainty |= later.certainty[dynamics.target[transition]];
      }
      if (is_better(objective_, sum, best)) best = sum;
      by_some |= certainty;
      by_all &= certainty;
    }
    const unsigned sought = objective_ == Objective::maximise ? may_hold : may_fail;
    now.certainty[state] = static_cast<std::uint8_t>((by_some & sought) | (by_all & ~sought));
    now.value[state] = now.certainty[state] == may_hold ? 1 : std::min(1.0, best);
  }

  const World& world_;
  const BoundedUntil& task_;
  Objective objective_;
  Mask keep_;
  Mask goal_;
};

}  // namespace

std::vector<StateValue> bounded_until_probabilities(const World& world, const BoundedUntil& task, Objective objective,
                                                    const std::vector<Index>& states, Progress& progress) {
  std::size_t transitions = 0;
  Index longest = 0;
  for (const Index pair : indices(world.space.pair_count())) {
    transitions += world.dynamics.transitions(pair).size();
    longest = std::max(longest, world.dynamics.transitions(pair).size());
  }
  const auto [first, last] = task.window;
  if (static_cast<double>(transitions) * last > most_induction_work) {
    throw LimitError({"The bound times the world's " + format_count(static_cast<double>(transitions)) +
                      " transitions may be at most " + format_count(most_induction_work) +
                      ". No option raises this limit."});
  }
  const BackwardInduction induction(world, task, objective);
  const Index size = world.space.state_count();
  StepValues now{Values(size), std::vector<std::uint8_t>(size)};
  StepValues later = now;
  for (Index step = last + 1; step-- > 0;) {
    std::swap(now, later);
    induction.step_back(step, later, now);
    progress.advance(transitions);
    // Within the window, and before it, each step is the same function of the next.
    if (step < last && now == later) step = step >= first ? first : 0;
  }
  // No term is negative, so each step adds a relative error of at most one rounding for each transition of a row.
  const double relative_error = 2 * (last + 1.0) * (longest + 1.0) * unit_roundoff;
  std::vector<StateValue> values;
  for (const Index state : states) {
    const bool is_above_zero = (now.certainty[state] & may_hold) != 0;
    const bool is_below_one = (now.certainty[state] & may_fail) != 0;
    const double error = std::max(now.value[state] * relative_error, smallest_usable_probability);
    values.push_back({now.value[state], is_above_zero && is_below_one ? error : 0, is_above_zero, is_below_one});
  }
  return values;
}

}  // namespace lcp
