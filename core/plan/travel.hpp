#pragma once

#include "model/product.hpp"
#include "plan/gain.hpp"
#include "plan/reachability.hpp"

namespace lcp {

/// Below this, a probability has too few digits left to condition on.
inline constexpr double smallest_usable_probability = 1e-280;

/// The cheapest way to settle in an accepting component, among those of the highest probability.
/// Values are by product state, and conditioned on success.
struct Travel {
  Strategy strategy;  ///< `none` where the agent settles or cannot succeed.
  Mask settles;
  Values transient_cost;  ///< J
  Values gain;            ///< g
  Values error;           ///< The least J + lambda g is within this share of ours.
};

struct TravelOptions {
  double lambda;
  double tie;  ///< A choice that loses at most this share of the probability counts as keeping it.
};

Travel plan_travel(const Mdp& mdp, const EndComponents& accepting, const Gains& gains, const Reachability& reachability,
                   TravelOptions options, Progress& progress);

}  // namespace lcp
