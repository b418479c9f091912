#pragma once

#include "learn/certified/proof/optimum_bounds.hpp"
#include "plan/bottom_sccs.hpp"

namespace lcp {

/// What the counts prove about one policy. Its value has an upper bound only once all pairs that it may take are
/// settled.
///
/// A step is left out of J if it is in a true accepting MEC that the run cannot leave. The upper bound grants
/// that in proved components only, and the lower bound in all that are possible.
class PolicyBounds {
 public:
  PolicyBounds(const World& estimate, const Automaton& automaton, const Policy& policy, const Confidence& confidence,
               const OptimumBounds& optimum, const BoundOptions& options, const Limits& limits, Progress& progress);

  Interval probability() const;
  Interval value() const { return value_; }
  bool is_sure() const;

  void blame_probability(Attention& attention) const;
  void blame_value(Attention& attention) const;
  /// Points out the unsettled pairs that the policy may take.
  void doubt(Attention& attention) const;
  /// By component of the policy's rules, roughly what its upper bound pays there for lack of a proof.
  Values cost_of_unproved_components() const;

 private:
  struct UnsettledUse {
    Index state;
    Index pair;
    double share;
  };

  void add_intervals(const InducedChain& chain, const StateSpace& space, const Controller& controller,
                     const Confidence& confidence);
  IntervalSolution outcome(const Values& prizes, double unseen_prize, Objective side) const;
  double bound_value(Objective side, const Mask& confined);

  BoundOptions options_;
  Progress& progress_;
  Mask finished_;
  IntervalMdp model_;
  std::vector<UnsettledUse> unsettled_;
  IntervalSolution as_seen_;  ///< The chain with the estimated probabilities.
  BottomSccAnalysis bottom_sccs_;
  IntervalSolution least_chance_;
  IntervalSolution most_chance_;
  Interval value_{0, infinity};
  /// What the upper bound on the value was made of, each with its weight.
  std::vector<std::pair<IntervalSolution, double>> dearest_parts_;
  /// By state, the component that the policy takes itself to be confined to, unless that is proved; else `none`.
  std::vector<Index> unproved_component_;
};

}  // namespace lcp
