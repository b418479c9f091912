#pragma once

#include <vector>

#include "plan/policy.hpp"
#include "worlds/world_info.hpp"

namespace lcp {

/// The locations of a most likely successful run of a policy, one for each step. It ends where nothing is left but to
/// keep safe. A task that never ends is followed, one likeliest lap after another, until its laps close a loop.
///
/// Empty if no run succeeds, or if the search meets too much of the policy's chain to be quick.
std::vector<Index> likeliest_route(const World& world, const WorldInfo& info, const Automaton& automaton,
                                   const Policy& policy);

}  // namespace lcp
