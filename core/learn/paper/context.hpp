#pragma once

#include "learn/paper/plausible_boxes.hpp"
#include "learn/paper/sampler.hpp"
#include "model/end_components.hpp"

namespace lcp {

/// What the steps of the paper's algorithm share once FindAMEC is done.
struct PaperContext {
  const Product& product;
  const std::vector<Index>& pair_of_choice;
  const EndComponents& accepting;
  const Mask& reachable;  ///< By product state, as far as the samples show.
  Sampler& sampler;
  const Bernstein& bounds;
  std::optional<double> beta;
  double lambda;
  double least_cost;    ///< c_min
  double largest_cost;  ///< c_max
  Progress& progress;
};

/// What a step asks of the simulator for the theorem to apply.
struct Demand {
  std::vector<Index> pairs;
  double samples = 0;  ///< Of each pair. May be infinite.
};

/// Thrown when a draw shows a successor that the product was built without, so that all must start again.
struct SupportChanged {};

/// `Sampler::sample`, throwing `SupportChanged` when it must.
inline bool sample(const PaperContext& context, const Demand& demand) {
  const bool complete = context.sampler.sample(demand.pairs, demand.samples);
  if (context.sampler.take_news()) throw SupportChanged{};
  return complete;
}

}  // namespace lcp
