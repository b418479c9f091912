#pragma once

#include "learn/certified/proof/interval_mdp.hpp"
#include "model/end_components.hpp"

namespace lcp {

struct GainBound {
  double gain;
  IntervalSolution solution;  ///< Over the component alone. Its values are the bias.
};

struct GainQuery {
  Index component;  ///< Its pairs must have known supports.
  Bound bound;      ///< On its least gain. For an upper one, it must leave the agent no choice.
  double precision;
};

GainBound bound_gain(const IntervalMdp& model, const EndComponents& components, GainQuery query, Progress& progress);

}  // namespace lcp
