#pragma once

#include <functional>

#include "learn/learner.hpp"

namespace lcp {

/// Finds the pairs that were never tried, wherever the samples show that the agent can be with its task still alive.
/// It goes outwards from the start, and on through whatever `try_out` adds to the counts.
void find_untried_pairs(const LearningProblem& problem, const std::function<void(std::vector<Index> pairs)>& try_out);

}  // namespace lcp
