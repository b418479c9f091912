#pragma once

#include "solve/gain.hpp"

namespace lcp {

/// A way to stay in end components for ever that needs no memory.
struct GainOptimalStrategy {
  Strategy strategy;
  Mask laps;  ///< By component: whether the strategy keeps taking accepting edges there.
  std::vector<float> steps_left_in_lap = {};  ///< By state, on average. It is 0 off the loops that lap.
};

/// Heads for a loop of gain-optimal choices and keeps to it: if any of them takes accepting edges, to the one that does
/// so most often. `accepting` is by transition.
GainOptimalStrategy gain_optimal_strategy(const Mdp& mdp, const Mask& accepting, const EndComponents& components,
                                          const Mask& gain_optimal, Progress& progress);

/// From anywhere in an MDP that is one accepting MEC, the fewest expected steps to an accepting edge.
Strategy quickest_lap_strategy(const Mdp& mdp, const Mask& accepting, Progress& progress);

/// By choice, the probability of taking an accepting edge.
Values accepting_chances(const Mdp& mdp, const Mask& accepting);

}  // namespace lcp
