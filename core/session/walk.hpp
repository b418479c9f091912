#pragma once

#include "explain/walk/planning_films.hpp"
#include "session/answer.hpp"

namespace lcp {

/// An answer, with a recording of how it was found.
struct Walk {
  Answer answer;
  Recording recording = {};
  Dynamics estimate = {};  ///< If it was learned.
  /// Whether the samples are known to have come from the answer's dynamics.
  bool samples_are_of_its_dynamics = false;

  /// Those that the planner or the learner knew.
  const Dynamics& dynamics() const { return answer.learning ? estimate : answer.built.world.dynamics; }
};

/// The same answers as `solve` and `learn` give, but for the warnings of the first.
Walk walk_through_planning(const Scenario& scenario, const Limits& limits, const SweepLimits& sweeps,
                           Progress& progress);
Walk walk_through_learning(const Scenario& scenario, const Limits& limits, Progress& progress);

}  // namespace lcp
