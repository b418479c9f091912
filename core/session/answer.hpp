#pragma once

#include <optional>

#include "check/verdict.hpp"
#include "explain/rollouts.hpp"
#include "explain/solution.hpp"
#include "learn/learner.hpp"
#include "session/question.hpp"

namespace lcp {

/// The relative error of a chance that the digits shown can hide. A value has one digit less.
inline constexpr double unseen_error = 1e-7;

struct Learning {
  LearnOptions options;  ///< As they were used, with the defaults filled in.
  Learned learned;
  std::vector<std::uint64_t> samples_by_pair;
  /// Of the learned policy: on the true dynamics if they are a table, else by rollouts if those can be had.
  std::optional<Evaluation> evaluation = {};
  std::optional<Rollouts> rollouts = {};
};

/// A policy that is not the planner's: a saved one, or the dearest.
struct Adopted {
  Policy policy;
  Evaluation evaluation;
  /// The automaton that the policy remembers by, unless that is the task's own in this world.
  std::optional<Automaton> memory = {};
  /// Whether that automaton, too, tells which of the policy's runs succeed here.
  bool memory_tells_success = true;
  bool is_dearest = false;
};

/// All that is known about a scenario once it is solved. Reports and views are derived from it.
struct Answer : Question {
  /// If not, `built` and `plan` rest on the observed frequencies. They then serve for pictures, and are never reported.
  bool dynamics_are_true = true;
  Plan plan = {};
  std::optional<Learning> learning = {};
  std::optional<Adopted> adopted = {};
  std::optional<Verdict> verdict = {};  ///< On `task.asked`.

  /// The learned or adopted policy if there is one, else the planned one.
  const Policy& policy() const { return learning ? learning->learned.policy : adopted ? adopted->policy : plan.policy; }
  /// Only if the dynamics are true.
  const Evaluation& evaluation() const {
    return learning ? learning->evaluation.value() : adopted ? adopted->evaluation : plan.evaluation;
  }
  const Automaton& policys_automaton() const { return adopted && adopted->memory ? *adopted->memory : automaton; }
  Controller controller() const { return {policy(), policys_automaton(), built.world.space}; }
  Solution solution() const {
    return {.built = built,
            .task = task,
            .automaton = automaton,
            .plan = plan,
            .dynamics_are_true = dynamics_are_true,
            .policy = policy(),
            .memory = policys_automaton(),
            .memory_tells_success = !adopted || adopted->memory_tells_success,
            .evaluation = dynamics_are_true ? &evaluation() : nullptr};
  }
};

/// Plans from the known dynamics.
Answer solve(const Scenario& scenario, const Limits& limits, Progress& progress);
Answer solve(Question question, const Scenario& scenario, const Limits& limits, Progress& progress);

/// Warns whenever a figure is less certain than the digits shown suggest. Where the automaton may not be good for MDPs,
/// it widens the chance's error to all that lies above. `whose` begins the warning.
void qualify(Score& score, const std::string& whose, Answer& answer);

}  // namespace lcp
