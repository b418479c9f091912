#pragma once

#include "learn/optimum_bounds.hpp"
#include "plan/fates.hpp"

namespace lcp {

/// What the counts prove about one policy. Its value has an upper bound only once all pairs that it may take are
/// settled.
class PolicyBounds {
 public:
  PolicyBounds(const World& estimate, const Controller& controller, const Confidence& confidence,
               const BoundOptions& options, const Limits& limits, Progress& progress);

  Interval probability() const;
  Interval value() const { return value_; }
  bool is_sure() const;

  void blame_probability(Attention& attention) const;
  void blame_value(Attention& attention) const;
  /// Points out the unsettled pairs that the policy may take.
  void doubt(Attention& attention) const;

 private:
  struct UnsettledUse {
    Index state;
    Index pair;
    double share;
  };

  void add_intervals(const InducedChain& chain, const World& estimate, const Controller& controller,
                     const Confidence& confidence);
  IntervalSolution outcome(const Values& prizes, double unseen_prize, Aim side) const;
  double bound_value(Aim side);

  BoundOptions options_;
  Progress& progress_;
  IntervalMdp model_;
  std::vector<UnsettledUse> unsettled_;
  IntervalSolution as_seen_;  ///< The chain with the observed frequencies.
  Fates fates_;
  IntervalSolution least_chance_;
  IntervalSolution most_chance_;
  Interval value_{0, infinity};
  /// What the upper bound on the value was made of, each with its weight.
  std::vector<std::pair<IntervalSolution, double>> dearest_parts_;
};

}  // namespace lcp
