#pragma once

#include "automata/translation.hpp"
#include "model/world.hpp"
#include "support/error.hpp"

namespace lcp {

/// Leaves the order of a patrol's places to the planner while the product can afford that. Beyond, a heuristic fixes it
/// and a warning says so. It refers to both arguments.
Patrolling patrolling_in(const World& world, Warnings& warnings);

}  // namespace lcp
