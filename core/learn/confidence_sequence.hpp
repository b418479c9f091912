#pragma once

#include "support/interval.hpp"

namespace lcp {

/// The probabilities that `hits` in `samples` draws have not ruled out. With probability 1 - exp(-`log_odds`) the true
/// one stays inside at every count at once, so one may look after each draw and stop at will.
Interval confidence_sequence(double hits, double samples, double log_odds);

/// The same, but it misses a true probability p with probability p exp(-`log_odds`) at most. So the intervals of all
/// outcomes of a draw hold together, however many there are. `hits` must be positive.
Interval joint_confidence_sequence(double hits, double samples, double log_odds);

}  // namespace lcp
