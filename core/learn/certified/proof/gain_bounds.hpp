#pragma once

#include "learn/certified/proof/interval_mdp.hpp"
#include "model/end_components.hpp"

namespace lcp {

struct GainBound {
  double gain;
  IntervalSolution solution;  ///< Over the component alone. Its values are the bias.
};

/// A lower bound (`Objective::minimise`) on the least gain of an end component of settled pairs; or, if it leaves the
/// agent no choice, an upper bound (`Objective::maximise`).
GainBound bound_gain(const IntervalMdp& model, const EndComponents& components, Index component, Objective nature,
                     double tolerance, Progress& progress);

}  // namespace lcp
