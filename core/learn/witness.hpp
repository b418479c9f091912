#pragma once

#include <functional>

#include "learn/learner.hpp"

namespace lcp {

/// What a learner allows each transition's probability to be. Both are empty if it has no intervals.
struct PairIntervals {
  /// `outcome` is a place among the pair's outcomes in the counts.
  std::function<Interval(Index pair, Index outcome)> seen = {};
  /// The most that successors never seen can have.
  std::function<double(Index pair)> unseen = {};
};

/// What a round of the certified method has proved. Values and components are by state of `product`.
struct RoundProof {
  PairIntervals intervals;
  const Values& pessimistic_chance;
  const Values& optimistic_chance;
  const EndComponents& proved;
  const EndComponents& possible;
};

/// Is shown a learner's workings, and has no say in them.
class LearningWitness {
 public:
  virtual ~LearningWitness() = default;

  /// A round of the certified method. `proof` is null where the samples can prove nothing.
  virtual void see_round(const Learned& learned, const Counts& counts, const Product& product,
                         const RoundProof* proof) = 0;

  /// The paper's FindAMEC is done. If it has run before, all that was seen since is void.
  virtual void see_product(const Product& product, const Mask& reachable) = 0;
  /// After each of the paper's three subroutines.
  virtual void see_samples(const Counts& counts, const PairIntervals& intervals) = 0;
  /// PlanRecurrent's results: `gains` by component, and `greedy` by state.
  virtual void see_recurrent(const Product& product, const EndComponents& accepting, const Values& gains,
                             const Strategy& greedy) = 0;
  /// PlanTransient's values after so many sweeps. That of the violation is the cap.
  virtual void see_sweep(const Product& product, Index sweeps, bool is_last, const Values& values,
                         const Strategy& greedy) = 0;

  /// Of any method.
  virtual void see_result(const Learned& learned, const Counts& counts) = 0;
};

}  // namespace lcp
