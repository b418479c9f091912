#pragma once

#include <vector>

#include "ltl/property.hpp"
#include "model/world.hpp"
#include "solve/total_cost.hpp"

namespace lcp {

/// A probability or an expected reward in one state.
struct StateValue {
  double value = 0;
  double error = 0;  ///< The truth is within this of `value`.
  /// Graph analysis knows these exactly, even where the value has rounded to 0 or 1. Only for a probability.
  bool is_above_zero = false;
  bool is_below_one = false;
};

/// The least or the most probability of the property's path, from each of the states. It borrows the world's starts.
std::vector<StateValue> path_probabilities(World& world, const Property& property, const std::vector<Index>& states,
                                           const Limits& limits, Progress& progress);

/// By state, the least or the most expected reward until the property's goal. The strategy's choices are actions.
TotalCost expected_rewards(const World& world, const Numbers& reward_by_pair, const Property& property,
                           const Limits& limits, Progress& progress);

}  // namespace lcp
