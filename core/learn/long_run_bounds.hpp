#pragma once

#include "learn/interval_mdp.hpp"
#include "model/end_components.hpp"

namespace lcp {

struct GainBound {
  double gain;
  IntervalSolution solution;  ///< Over the component alone. Its values are the bias.
};

/// A lower bound (`Aim::minimise`) on the least gain of an end component of settled pairs; or, if it leaves the agent
/// no choice, an upper bound (`Aim::maximise`).
GainBound bound_gain(const IntervalMdp& model, const EndComponents& components, Index component, Aim nature,
                     double tolerance, Progress& progress);

}  // namespace lcp
