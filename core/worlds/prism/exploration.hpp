#pragma once

#include <string>
#include <vector>

#include "support/progress.hpp"
#include "worlds/prism/model.hpp"
#include "worlds/world_info.hpp"

namespace lcp::prism {

/// The reachable states. Their labels are the model's own, and those of `atoms` that are conditions on variables,
/// "init" or "deadlock".
BuiltWorld explore(Model& model, const std::vector<std::string>& atoms, const Limits& limits, Progress& progress,
                   Warnings& warnings);

}  // namespace lcp::prism
