#pragma once

#include "model/product.hpp"
#include "plan/endings.hpp"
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

/// By choice, whether it loses at most the share `tie` of the highest probability. With `stays_sure`, sure success is
/// never given up, however small the loss.
Mask keeping_choices(const Mdp& mdp, const Reachability& reachability, double tie, bool stays_sure = true);

/// The MDP as successful runs see it: each successor is weighted by its chance of success (Doob's transform). Its total
/// cost is J + lambda g less lambda times the least gain, which stays well scaled when p* is tiny or lambda huge. It
/// has one more state, the end, and where J may end there is one more choice, whose origin is `none`. Where that is
/// free or the task is finished there is no other choice, and afterstates that no choice enters have none.
DerivedMdp given_success(const Product& product, const Endings& endings, double lambda,
                         const Reachability& reachability, const Mask& keeps);

/// A strategy of that MDP in the product's choices, with the way on after a finished task. Its costs are left empty.
Travel travel_of(const DerivedMdp& conditioned, const Strategy& strategy, const Endings& endings);

/// Uses only the choices that `keeps` marks, which must include those of `reachability.strategy`.
Travel plan_travel(const Product& product, const Endings& endings, const Reachability& reachability, const Mask& keeps,
                   double lambda, Progress& progress);

}  // namespace lcp
