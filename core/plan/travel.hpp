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

/// By choice, whether it loses at most the share `tie` of the highest probability. Where success is sure, it must stay
/// so.
Mask keeping_choices(const Mdp& mdp, const Reachability& reachability, double tie);

/// Uses only the choices that `keeps` marks, which must include those of `reachability.strategy`.
Travel plan_travel(const Mdp& mdp, const EndComponents& accepting, const Gains& gains, const Reachability& reachability,
                   const Mask& keeps, double lambda, Progress& progress);

}  // namespace lcp
