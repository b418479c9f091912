#pragma once

#include <optional>
#include <vector>

#include "explain/run.hpp"

namespace lcp {

/// A move on which runs become hopeless.
struct Loss {
  WorldState example;  ///< One state in which it is made. All at its location count together.
  Action action;
  double probability;  ///< That a run is lost on this move.
};

/// Where the policy loses its runs.
struct Losses {
  double at_start = 0;      ///< Of starting where nothing can be done.
  std::vector<Loss> moves;  ///< The worst, in order.
  double elsewhere = 0;
  std::vector<RunStep> likeliest_failure;
  double likeliest_failure_probability = 0;
};

/// For a policy whose chance is between 0 and 1.
Losses explain_losses(const Solution& solution, const Limits& limits, Progress& progress);

}  // namespace lcp
