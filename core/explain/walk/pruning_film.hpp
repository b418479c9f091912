#pragma once

#include "explain/walk/recording.hpp"

namespace lcp {

/// Runs `accepting_mecs` on the camera's product. Frame 0 is the whole product, 1 its part on the automaton's accepting
/// cycles, and 2 what cannot leave that part. The rounds of cuts between SCCs follow, and then the result.
std::vector<Frame> film_pruning(const Camera& camera, Progress& progress);

}  // namespace lcp
