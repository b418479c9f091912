#pragma once

#include "learn/certified/candidate.hpp"

namespace lcp {

/// By pair, why a proof is not yet complete. It only steers: the bounds hold wherever the samples go.
struct GapAttribution {
  /// Roughly how much of the open gaps the width of the pair's box accounts for, in epsilons.
  Values gap;
  /// Positive if the policy takes the pair and its support is unknown: the visits, times the chance of having missed a
  /// successor.
  Values exposure;
  double excess;  ///< How much of the gaps must go, in epsilons.
};

GapAttribution attribute_gaps(const Candidate& candidate, const LearningProblem& problem, const Confidence& confidence);

}  // namespace lcp
