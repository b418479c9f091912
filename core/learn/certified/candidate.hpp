#pragma once

#include "learn/certified/proof/proof.hpp"

namespace lcp {

struct Candidate {
  Proof proof;
  double estimated_best_chance = 0;  ///< It only steers.
};

/// Plans the policy that the counts speak for, and finds what they prove.
///
/// Noise breaks ties between chances at random, so the highest estimate may be a needlessly dear way. The policy takes
/// the cheapest of the unrefuted choices instead, as long as its estimated chance stays within the share `leniency` of
/// the highest.
Candidate propose_and_prove(const LearningProblem& problem, const Confidence& confidence, double leniency,
                            Progress& progress);

}  // namespace lcp
