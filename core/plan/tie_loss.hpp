#pragma once

#include "model/product.hpp"
#include "solve/reachability.hpp"

namespace lcp {

// Choices that count as tied may each lose a little of the highest probability, and along a run that adds up. These
// guess at it, to save time. The evaluation tells.

/// The largest share that one step of the strategy loses.
double largest_loss_in_a_step(const Product& product, const Reachability& reachability, const Strategy& strategy);

/// A share that a whole run very likely loses on average, by a few seeded runs that succeed.
double sampled_loss(const Product& product, const Reachability& reachability, const Strategy& strategy);

}  // namespace lcp
