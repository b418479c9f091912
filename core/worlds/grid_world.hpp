#pragma once

#include "support/progress.hpp"
#include "worlds/grid.hpp"
#include "worlds/legend.hpp"

namespace lcp {

std::vector<std::string> declared_labels(const Grid& grid);

/// The reachable states of a valid grid. The legend is a `GridLegend`.
BuiltWorld build_world(const Grid& grid, StateSet states, const Limits& limits, Progress& progress);

}  // namespace lcp
