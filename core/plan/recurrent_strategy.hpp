#pragma once

#include <optional>

#include "solve/gain.hpp"

namespace lcp {

/// What a settled agent does, by state.
///
/// If a loop of least gain takes accepting edges, the agent keeps to the one that does so most often. If none does, or
/// if it is given slack to go faster, it follows a cheap strategy and now and then sets out on a lap of a faster one.
struct RecurrentStrategy {
  Strategy rest;
  Strategy lap;        ///< Followed until an accepting edge is taken.
  Numbers lap_chance;  ///< Of setting out, in each step.
  /// By state, where `rest` itself laps as fast as it can; else 0. It may be empty.
  std::vector<float> steps_left_in_lap = {};
};

/// The cost per step that laps may add.
struct GainSlack {
  /// Defaults to 1% of the least gain; where that is 0, to 1% of the smallest cost that is not, and at most 0.01.
  std::optional<double> requested;
  double largest_default = infinity;
};

/// `accepting_edges` is by transition.
RecurrentStrategy plan_recurrent_strategy(const Mdp& mdp, const Mask& accepting_edges, const EndComponents& accepting,
                                          const Gains& gains, GainSlack gain_slack, Progress& progress);

}  // namespace lcp
