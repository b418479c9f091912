#pragma once

#include "learn/learner.hpp"

namespace lcp {

/// By the method that the options name.
Learned learn_policy(const LearningProblem& problem, Progress& progress);

}  // namespace lcp
