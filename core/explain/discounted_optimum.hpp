#pragma once

#include "model/world.hpp"
#include "solve/bellman.hpp"

namespace lcp {

/// By pair, whether its action earns the most expected discounted reward. `rewards` are by pair and of either sign, and
/// `discount` is above 0 and below 1. A policy is optimal if and only if it keeps to these actions.
///
/// Actions count as tied if they differ by less than 1e-10 of all that they go on to win and lose.
Mask discount_optimal_pairs(const World& world, Values rewards, double discount, Progress& progress);

}  // namespace lcp
