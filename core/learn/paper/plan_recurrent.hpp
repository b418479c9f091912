#pragma once

#include "learn/paper/context.hpp"

namespace lcp {

struct RecurrentPlan {
  Strategy greedy;  ///< For each member of the component in order, a choice of the product.
  double eta = 0;   ///< The chance of a uniformly random action instead.
  double gain = 0;  ///< Optimistic.
  Demand demand;
  bool converged = true;
};

/// The paper's Algorithm 2: a policy within `tolerance` of the least gain in one accepting MEC.
RecurrentPlan plan_recurrent(const PaperContext& context, Index component, double tolerance);

}  // namespace lcp
