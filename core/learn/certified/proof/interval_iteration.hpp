#pragma once

#include "learn/certified/proof/interval_mdp.hpp"

namespace lcp {

// Step 9: numerics that keep a bound a bound.

struct Tightening {
  Objective agent;   ///< Picks choices.
  Objective nature;  ///< Picks distributions within their boxes.
  Bound bound;       ///< What the values are, of that game's. Lower bounds only rise, and upper ones only fall.
  double tolerance;  ///< The change at which sweeps stop.
};

/// Improves bounds until they hardly move or the work runs out. They are bounds at every moment. States without a
/// choice keep their values. Upper bounds must be on expected final rewards: no choice may cost anything.
void tighten(IntervalSolution& solution, Tightening how, Progress& progress);

/// Upper bounds, or infinity, on the largest total costs that agent and nature together can bring about, from values
/// near those. Runs must end. It tries to add no more than `precision`.
Values bound_from_above(IntervalSolution approximate, double precision, Progress& progress);

}  // namespace lcp
