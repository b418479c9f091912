#pragma once

#include "learn/certified/proof/bound_options.hpp"
#include "learn/certified/proof/interval_mdp.hpp"
#include "plan/bottom_sccs.hpp"

namespace lcp {

/// A policy's Markov chain, with intervals in place of its probabilities.
struct IntervalChain {
  struct UnknownSupport {
    Index state;
    Index pair;
    double probability;  ///< That the policy takes the pair there.
  };

  InducedChain estimated;  ///< State for state, but for the unseen one.
  IntervalMdp model;
  Mask finished;  ///< By state.
  /// To this analysis, the unseen state is one more way to fail.
  BottomSccAnalysis bottom_sccs;
  /// Wherever they bear on the policy's value.
  std::vector<UnknownSupport> unknown_supports;

  bool succeeds_almost_surely() const;
  bool knows_all_supports() const {
    return unknown_supports.empty() && model.initial.size() == estimated.initial.size();
  }
};

IntervalChain induce_interval_chain(const World& estimate, const Automaton& automaton, const Policy& policy,
                                    const Confidence& confidence, const BoundOptions& options, const Limits& limits,
                                    Progress& progress);

/// A bound on the expected reward of the state in which a run ends. Any state with a positive one ends it.
IntervalSolution bound_final_reward(const IntervalMdp& chain, Values rewards, Bound bound, Progress& progress);

/// Step 7: the policy's probability of success, by state of its chain.
struct PolicyProbabilityBounds {
  IntervalSolution lower;
  IntervalSolution upper;
};

PolicyProbabilityBounds bound_policy_probability(const IntervalChain& chain, Progress& progress);

}  // namespace lcp
