#pragma once

#include "support/interval.hpp"

namespace lcp {

/// The probabilities that `hits` in `samples` draws have not ruled out. With probability 1 - exp(-`log_odds`) the true
/// one stays inside at every count at once, so one may look after each draw and stop at will.
Interval confidence_sequence(double hits, double samples, double log_odds);

}  // namespace lcp
