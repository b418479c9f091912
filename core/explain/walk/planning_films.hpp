#pragma once

#include "explain/walk/recording.hpp"
#include "plan/planner.hpp"

namespace lcp {

/// Where the plain sweeps stop.
struct SweepLimits {
  /// From the planner's figures, in every state: for a chance absolute, and for a cost relative.
  double distance = 5e-4;
  Index sweeps = 20'000;
  std::size_t transitions = 200'000'000;
};

/// Records steps 2 to 5 of a planner. The planner's solvers have no sweeps that would make a picture, so the films of
/// the chance and the cost are Jacobi sweeps from 0 over its own MDPs. Its results are their last frames.
void film_planning(const PlannerWorkings& workings, const BuiltWorld& built, const SweepLimits& limits,
                   Recording& recording, Progress& progress);

}  // namespace lcp
