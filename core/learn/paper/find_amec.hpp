#pragma once

#include "learn/paper/context.hpp"

namespace lcp {

/// The paper's FindAMEC: samples every pair until its support is verified, and finds the accepting MECs.
PaperContext find_amec(const LearningProblem& problem, Sampler& sampler, Progress& progress);

}  // namespace lcp
