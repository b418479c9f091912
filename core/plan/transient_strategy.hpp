#pragma once

#include "model/mdp_view.hpp"
#include "model/product.hpp"
#include "plan/terminal_gains.hpp"
#include "solve/reachability.hpp"

namespace lcp {

/// Below this, a probability has too few digits left to condition on.
inline constexpr double smallest_usable_probability = 1e-280;

/// The cheapest way to settle in an accepting MEC, among those of the highest probability.
/// Values are by product state, and conditioned on success.
struct TransientStrategy {
  Strategy strategy;  ///< `none` where the agent settles or cannot succeed.
  Mask settles;
  Values transient_cost;  ///< J
  Numbers gain;           ///< g
  Values error;           ///< The least J + lambda g is within this share of ours.
};

/// By choice, whether it loses at most the share `tie` of the highest probability. Almost sure
/// success is never given up, however small the loss.
Mask probability_preserving_choices(const Mdp& mdp, const Reachability& reachability, double tie);

/// The MDP as successful runs see it: each successor is weighted by its chance of success (Doob's transform). Its total
/// cost is J + lambda g less lambda times the least gain, which stays well scaled when p* is tiny or lambda huge. It
/// refers to its arguments. Where J may end there is one more choice, whose origin is `ending_of_j`. Where that is free
/// or the task is finished there is no other choice.
MdpView condition_on_success(const Product& product, const TerminalGains& terminal, double lambda,
                             const Reachability& reachability, const Mask& preserving);
inline constexpr Index ending_of_j = none - 1;

/// From a strategy in the origins of that MDP's choices, with the way on after a finished task. Its costs are left
/// empty.
TransientStrategy in_product_choices(Strategy strategy, const TerminalGains& terminal);

/// Uses only the choices that `preserving` marks, which must include those of `reachability.strategy`.
TransientStrategy minimise_transient_cost(const Product& product, const TerminalGains& terminal,
                                          const Reachability& reachability, const Mask& preserving, double lambda,
                                          Progress& progress);

}  // namespace lcp
