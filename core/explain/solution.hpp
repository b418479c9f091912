#pragma once

#include "ltl/task.hpp"
#include "plan/planner.hpp"
#include "worlds/world_info.hpp"

namespace lcp {

/// What is explained: a policy, beside the optimal plan for its question. It only refers to them.
struct Solution {
  const BuiltWorld& built;
  const Task& task;
  const Automaton& automaton;
  const Plan& plan;
  /// If not, `built` and `plan` rest on observed frequencies.
  bool dynamics_are_true;

  const Policy& policy;
  /// The automaton that the policy remembers by. That of a policy made elsewhere may not be the task's.
  const Automaton& memory;
  /// Whether that automaton tells which of the policy's runs succeed.
  bool memory_tells_success;
  const Evaluation* evaluation;  ///< Null unless the dynamics are true.

  bool has_own_memory() const { return &memory != &automaton; }
  Controller controller() const { return {policy, memory, built.world.space}; }
};

}  // namespace lcp
