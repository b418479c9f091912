#pragma once

#include <vector>

#include "session/answer.hpp"
#include "support/interval.hpp"

namespace lcp {

/// A step earns the rewards of the labels of the state that it starts in, less its cost.
struct Rewards {
  Values by_label;
  double discount;
};

/// What a reward policy makes of a task.
struct RewardChance {
  double probability;
  /// Holds the chance of every policy that earns as much, even one with memory. Both ends are attained, to within the
  /// solver's error, unless the task is no formula or its negation's automaton is too large.
  Interval however_ties_break;
  Index tied_states;  ///< That such a policy can reach. Actions with the same outcomes count as one.
};

/// The memoryless policy that earns the most discounted reward in an answer's world. It knows nothing of the task, and
/// takes the first of tied actions.
class RewardPolicy {
 public:
  /// The answer's dynamics must be true. It refers to all arguments but the rewards.
  RewardPolicy(const Answer& answer, const Rewards& rewards, const Limits& limits, Progress& progress);

  Action action_at(WorldState state) const { return policy_.rules[index_of(state)].travel; }

  RewardChance chance() const;
  /// As any other policy is scored, with a lambda of 1.
  Score score() const;
  /// See `likeliest_route`.
  std::vector<Index> likeliest_success() const;
  /// Whether it succeeds or not, until it closes a loop.
  std::vector<Index> likeliest_run() const;

 private:
  const Answer& answer_;
  const Limits& limits_;
  Progress& progress_;
  Mask optimal_;  ///< By pair.
  Mask chosen_;   ///< By pair.
  Policy policy_;
};

}  // namespace lcp
