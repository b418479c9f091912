#pragma once

#include "learn/paper/context.hpp"

namespace lcp {

struct TransientOptions {
  double tolerance;  ///< epsilon_PT
  double epsilon_probability;
  double value_bound;  ///< V-bar
};

struct TransientPlan {
  Strategy strategy;        ///< `none` in the target components, and where none of them can be reached.
  Mask is_target;           ///< By component.
  double value = infinity;  ///< Optimistic, at the start.
  bool converged = true;
};

/// The paper's phi_PT: what must be drawn first. NoBlockPlanTransient needs it `within_mecs_too`.
Demand transient_demand(const PaperContext& context, const TransientOptions& options, bool within_mecs_too);

/// The paper's Algorithm 3: the optimistic shortest path to any accepting MEC. `gains` are by component.
TransientPlan plan_transient(const PaperContext& context, const Values& gains, const TransientOptions& options);

/// The reachable components from which another can be reached. To stop in one of them may block a cheaper one.
std::vector<Index> passable_mecs(const PaperContext& context);

/// The paper's NoBlockPlanTransient: the best shortest path over the subsets of components to stop in.
/// Only the `passable` ones are ever left out, since leaving out any other cannot help.
TransientPlan no_block_plan_transient(const PaperContext& context, const Values& gains,
                                      const std::vector<Index>& passable, const TransientOptions& options);

}  // namespace lcp
