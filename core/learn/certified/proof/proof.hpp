#pragma once

#include "learn/certified/proof/policy_bounds.hpp"
#include "learn/learner.hpp"

namespace lcp {

/// One look at the counts: the policy that they speak for, and what they prove about it and about the optimum.
class Assessment {
 public:
  /// `confidence` must be up to date with `counts`. For `leniency`, see `propose_policy`.
  Assessment(const LearningProblem& problem, const Counts& counts, const Confidence& confidence, double leniency,
             Progress& progress);
  Assessment(const Assessment&) = delete;
  Assessment& operator=(const Assessment&) = delete;

  const Policy& policy() const { return policy_; }
  /// These take the automaton to be good for MDPs.
  const Certificate& bounds() const { return bounds_; }
  double chance_gap() const { return bounds_.max_probability.upper - bounds_.policy_probability.lower; }
  double value_gap() const { return bounds_.policy_value.upper - bounds_.optimal_value.lower; }
  bool chance_is_open() const { return !(chance_gap() <= options_.epsilon_probability); }
  bool value_is_open() const { return !(value_gap() <= options_.epsilon_value); }
  /// A loose upper bound on V*, for when the policy gives none. It takes a while.
  double most_optimal_value() const;

  /// The pairs that the agent can take with its task still alive, as far as the samples show.
  std::vector<Index> pairs_in_play() const;
  /// Where the open gaps come from.
  Attention attention() const;

 private:
  void blame_unproved_components(Attention& attention) const;

  const Confidence& confidence_;
  BoundOptions options_;
  double product_state_bound_;
  World estimate_;
  Product product_;
  std::vector<Index> pair_of_choice_;
  OptimumBounds optimum_;
  Policy policy_;
  PolicyBounds attained_;
  Certificate bounds_;
};

}  // namespace lcp
