#pragma once

#include "support/progress.hpp"
#include "worlds/grid/grid.hpp"
#include "worlds/world_info.hpp"

namespace lcp {

std::vector<std::string> declared_labels(const Grid& grid);

/// The reachable states of a valid grid. The info is a `GridInfo`.
BuiltWorld build_world(const Grid& grid, StateSet states, const Limits& limits, Progress& progress);

}  // namespace lcp
