#pragma once

#include "learn/certified/proof/confidence.hpp"

namespace lcp {

// Readings of the samples that only steer. No bound rests on them.

/// The frequencies, moved into the intervals. Beta can pin a pair down after a few draws. It then gets no more, so its
/// frequencies stay as wrong as they are.
World plausible_estimate(const Confidence& confidence, const StateSpace& space);

/// Whether more samples could tell nothing: there is one successor, or what is known leaves no room.
bool is_exact(const Confidence::Row& row);

/// That the pair's draws would all miss one successor of probability beta; 0 once its support is known.
/// Without a beta, the most that they can have missed.
double miss_probability(const Confidence& confidence, Index pair);

}  // namespace lcp
