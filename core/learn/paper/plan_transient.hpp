#pragma once

#include "learn/paper/context.hpp"

namespace lcp {

/// What PlanTransient is asked, and what it asks of the simulator.
struct TransientProblem {
  /// Their subsets take 2^k solves, which share one budget of work.
  static constexpr std::size_t most_passable_mecs = 8;

  double tolerance = 0;    ///< epsilon_PT
  double value_bound = 0;  ///< V-bar
  /// The reachable accepting MECs from which another can be reached. To stop in one of them may block a cheaper one.
  std::vector<Index> passable = {};
  Demand demand = {};  ///< phi_PT

  bool tries_subsets() const { return !passable.empty() && passable.size() <= most_passable_mecs; }
};

struct TransientPlan {
  Strategy strategy;        ///< `none` in the target components, and where none of them can be reached.
  Mask is_target;           ///< By component.
  double value = infinity;  ///< Optimistic, at the start.
  bool converged = true;
};

TransientProblem pose_transient(const PaperContext& context, double tolerance);

/// The paper's Algorithm 3: samples, and finds the optimistic shortest path to the accepting MECs, whose `gains` are
/// given. Where some can block others, it is NoBlockPlanTransient.
TransientPlan plan_transient(const PaperContext& context, const Values& gains, const TransientProblem& problem);

}  // namespace lcp
