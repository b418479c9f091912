#pragma once

#include "plan/gain.hpp"

namespace lcp {

/// A way to stay in end components for ever that needs no memory.
struct Routine {
  Strategy strategy;
  Mask laps;  ///< By component: whether the strategy keeps taking accepting edges there.
};

/// Heads for a loop of thrifty choices and keeps to it: if any of them takes accepting edges, to the one that does so
/// most often. `accepting` is by transition.
Routine thrifty_routine(const Mdp& mdp, const Mask& accepting, const EndComponents& components, const Mask& thrifty,
                        Progress& progress);

/// From anywhere in an MDP that is one accepting end component, the fewest expected steps to an accepting edge.
Strategy dash_for_lap(const Mdp& mdp, const Mask& accepting, Progress& progress);

/// By choice, the probability of taking an accepting edge.
Values accepting_chances(const Mdp& mdp, const Mask& accepting);

}  // namespace lcp
