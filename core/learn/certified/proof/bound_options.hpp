#pragma once

#include "solve/bellman.hpp"

namespace lcp {

struct BoundOptions {
  double lambda;
  double epsilon_probability;
  double epsilon_value;
  double least_cost;    ///< Of any step, also from a state that is not known.
  double largest_cost;  ///< Of the known states' steps.
  bool knows_all_states;

  bool bounds_value() const { return epsilon_value < infinity; }
  /// Whether lambda g is the same wherever a run ends.
  bool gain_is_fixed() const { return lambda == 0 || (knows_all_states && least_cost == largest_cost); }

  // Where iterations stop. A bound holds wherever that is, so these trade only time against tightness. A sweep's
  // change adds up over a run's steps, and is so kept far below epsilon.

  double probability_change() const { return 1e-7 * epsilon_probability; }
  double optimal_value_change() const { return 1e-6 * epsilon_value; }
  double policy_value_change() const { return 1e-10 * epsilon_value; }
  double policy_value_precision() const { return epsilon_value / 1000; }
  double gain_precision() const { return epsilon_value / (1000 * lambda); }
};

}  // namespace lcp
