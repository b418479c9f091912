#pragma once

#include <string>
#include <vector>

#include "support/progress.hpp"
#include "worlds/prism/model.hpp"
#include "worlds/world_description.hpp"

namespace lcp::prism {

/// The reachable states. Their labels are the model's own, and those of the atoms that are conditions on variables,
/// "init" or "deadlock".
BuiltWorld explore(Model& model, const Demands& demands, const Limits& limits, Progress& progress, Warnings& warnings);

Diagnostic deadlock_warning(Index count, const std::string& example);

}  // namespace lcp::prism
