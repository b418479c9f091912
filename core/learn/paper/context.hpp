#pragma once

#include "learn/pairs.hpp"
#include "learn/paper/plausible_boxes.hpp"
#include "learn/paper/sampler.hpp"
#include "model/end_components.hpp"

namespace lcp {

/// What a step asks of the simulator for the theorem to apply.
struct Demand {
  std::vector<Index> pairs;
  double samples = 0;  ///< Of each pair. May be infinite.
};

/// What FindAMEC finds, and all else that the later steps of the paper's algorithm share.
struct PaperContext {
  const LearningProblem& problem;
  Sampler& sampler;
  Progress& progress;
  StateSpace space;  ///< With positive costs.
  Bernstein bounds;
  std::optional<double> beta = {};
  double lambda = 1;
  double least_cost = 0;    ///< c_min
  double largest_cost = 0;  ///< c_max

  Demand support = {};
  Product product = {};
  std::vector<Index> pair_of_choice = {};
  EndComponents accepting = {};
  Mask reachable = {};  ///< By product state, as far as the samples show.
};

/// Thrown when a draw shows a successor that the product was built without, so that all must start again.
struct SupportChanged {};

/// `Sampler::sample`, throwing `SupportChanged` when it must.
inline bool sample(const PaperContext& context, const Demand& demand) {
  const bool complete = context.sampler.sample(demand.pairs, demand.samples);
  if (context.sampler.take_support_change()) throw SupportChanged{};
  return complete;
}

}  // namespace lcp
