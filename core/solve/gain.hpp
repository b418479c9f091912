#pragma once

#include "model/end_components.hpp"
#include "solve/scc_mdp.hpp"

namespace lcp {

struct Gains {
  Estimates least;  ///< By component, the paper's g: the least long-run cost per step.
  /// By choice. Any way of staying for ever among these has the least gain, and each component holds such a way.
  Mask gain_optimal;
};

/// Of an MDP that is one end component, as nearly as can be found.
Values optimal_bias(const Mdp& mdp, Progress& progress);

Gains least_gains(const Mdp& mdp, const EndComponents& components, Progress& progress);

}  // namespace lcp
