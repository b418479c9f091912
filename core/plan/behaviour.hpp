#pragma once

#include "plan/evaluation.hpp"

namespace lcp {

/// Scores a policy whose memory is not the `task`'s automaton, by what it does and nothing else. The task's automaton
/// watches its runs, and takes the jumps that do it most credit: those of the highest chance, and then the least J.
/// `components` are those of the world with `task`. Once the policy's memory gives up, it takes the first action.
Evaluation evaluate_behaviour(const World& world, const Automaton& task, const MecMap& components, const Policy& policy,
                              const Automaton& memory, const EvaluationOptions& options, const Limits& limits,
                              Progress& progress);

}  // namespace lcp
