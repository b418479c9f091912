#pragma once

#include <functional>

#include "learn/certified/proof/optimal_value.hpp"
#include "learn/certified/proof/policy_value.hpp"
#include "learn/learner.hpp"

namespace lcp {

// The guarantee rests on this folder, which follows the argument in docs/learning.md step by step. It knows nothing of
// how samples are steered or policies chosen.

/// What the counts prove about the optimum and about one policy.
struct Proof {
  BoundOptions options;
  World estimate;
  Product product;
  std::vector<Index> pair_of_choice;
  IntervalMdp model;  ///< The product with intervals.
  ComponentBounds components;
  MaxProbabilityBounds max_probability;
  OptimalValueBound optimal_value;

  Policy policy;
  IntervalChain chain;
  PolicyProbabilityBounds policy_probability;
  std::optional<PolicyValueBound> least_policy_value;
  std::optional<PolicyValueBound> most_policy_value;

  Certificate bounds;  ///< If the automaton is good for MDPs.

  double probability_gap() const { return bounds.max_probability.upper - bounds.policy_probability.lower; }
  double value_gap() const { return bounds.policy_value.upper - bounds.optimal_value.lower; }
  bool probability_is_proved() const { return probability_gap() <= options.epsilon_probability; }
  bool value_is_proved() const { return value_gap() <= options.epsilon_value; }
};

/// Is given a proof that has got as far as the optimum. The bounds hold whatever it returns.
using ProposePolicy = std::function<Policy(const Proof&)>;

/// `estimate` must have the transitions that `confidence` has seen, in their order. No bound depends on its
/// probabilities.
Proof prove(const LearningProblem& problem, const Confidence& confidence, World estimate, const ProposePolicy& propose,
            Progress& progress);

/// What may be shown of the proof.
Certificate certificate_of(const Proof& proof, const LearningProblem& problem);
/// The same, with an upper bound on V* even where the policy gives none. It takes a while.
Certificate final_certificate_of(const Proof& proof, const LearningProblem& problem, const Confidence& confidence,
                                 Progress& progress);

}  // namespace lcp
