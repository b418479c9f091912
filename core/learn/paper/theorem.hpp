#pragma once

#include "learn/paper/plan_recurrent.hpp"
#include "learn/paper/plan_transient.hpp"

namespace lcp {

/// What the paper's theorem asks for, and whether it was drawn.
Schedule schedule_of(const PaperContext& context, const std::vector<RecurrentPlan>& recurrent,
                     const TransientProblem& transient);

/// Gives `learned` its schedule, and a warning for each way in which the run fell short of the theorem's premises.
void compare_with_theorem(Learned& learned, const PaperContext& context, const std::vector<RecurrentPlan>& recurrent,
                          const TransientProblem& problem, const TransientPlan& transient);

}  // namespace lcp
