#pragma once

#include "plan/policy.hpp"

namespace lcp {

/// The Markov chain of a controller in a world. It is built from these two alone, never from a planner's product.
struct InducedChain {
  /// The terminal state of all runs that have violated the task.
  static constexpr Index violated = 0;

  Mdp mdp = Mdp::coded();  ///< Every other state has one choice.
  SccOrder sccs;
  std::vector<Configuration> configuration;
  Mask can_accept;
  Mask ends_lap;  ///< By state: whether an accepting edge leads there.
  Numbers accepting_chance = Numbers::coded();
  std::vector<Weighted<Index>> initial;
};

/// By state, the chance of beginning there.
std::vector<double> start_weights(const InducedChain& chain);

InducedChain induce_chain(const World& world, const Controller& controller, const Limits& limits, Progress& progress);

}  // namespace lcp
