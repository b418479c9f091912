#pragma once

#include "learn/certified/proof/confidence.hpp"

namespace lcp {

// Readings of the samples that only steer. No bound rests on them.

/// `Counts::estimate`, moved into the intervals. Beta can pin a pair down after a few draws. It then gets no more, so
/// its frequencies stay as wrong as they are. `confidence` must be up to date with `counts`.
World plausible_estimate(const Counts& counts, const Confidence& confidence, const StateSpace& space);

/// Whether more samples could tell nothing: the pair has one successor, or beta leaves its probabilities no room.
bool is_exact(const Confidence& confidence, Index pair);

/// That the pair's draws would all miss one successor of probability beta; 0 once its support is known.
double miss_probability(const Confidence& confidence, Index pair);

}  // namespace lcp
