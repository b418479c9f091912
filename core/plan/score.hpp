#pragma once

#include <optional>

namespace lcp {

/// Costs, conditioned on success.
struct Costs {
  double transient_cost;  ///< J: paid before the run settles.
  double gain;            ///< g: paid per step afterwards.
  double value;           ///< V = p (J + lambda g).
  double value_error;     ///< The true V is within this of `value`.
};

struct Score {
  double probability = 0;        ///< p: that the task is satisfied.
  double probability_error = 0;  ///< The true p is within this of `probability`.
  std::optional<Costs> costs;    ///< Undefined if no run succeeds.
};

}  // namespace lcp
