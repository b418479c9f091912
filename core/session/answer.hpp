#pragma once

#include <optional>

#include "learn/learner.hpp"
#include "session/question.hpp"
#include "session/rollouts.hpp"

namespace lcp {

struct Learning {
  Method method;
  Learned learned;
  std::vector<std::uint64_t> samples_by_pair;
  /// Of the learned policy: on the true dynamics if they are a table, else by rollouts if those can be had.
  std::optional<Evaluation> evaluation = {};
  std::optional<Rollouts> rollouts = {};
};

/// A policy that was made elsewhere.
struct Adopted {
  Policy policy;
  Evaluation evaluation;
};

/// All that is known about a scenario once it is solved. Reports and views are derived from it.
struct Answer : Question {
  /// If not, `built` and `plan` rest on the observed frequencies. They then serve for pictures, and are never reported.
  bool dynamics_are_true = true;
  Plan plan = {};
  std::optional<Learning> learning = {};
  std::optional<Adopted> adopted = {};

  /// The learned or adopted policy if there is one, else the planned one.
  const Policy& policy() const { return learning ? learning->learned.policy : adopted ? adopted->policy : plan.policy; }
  /// Only if the dynamics are true.
  const Evaluation& evaluation() const {
    return learning ? learning->evaluation.value() : adopted ? adopted->evaluation : plan.evaluation;
  }
  Controller controller() const { return {policy(), automaton, built.world.outline}; }
};

/// Plans from the known dynamics.
Answer solve(const Scenario& scenario, const Limits& limits, Progress& progress);
Answer solve(Question question, const Scenario& scenario, const Limits& limits, Progress& progress);

/// Where samples come from, and who watches.
struct Classroom {
  Simulator& simulator;
  Counts& counts;           ///< Those at hand, to which all new ones are added.
  bool is_outside = false;  ///< Whether the simulator is someone else's program.
  bool has_log = false;     ///< Whether some of the counts were observed elsewhere.
  std::function<void(const Learned&)> observe = {};
};

/// Learns, and then judges the policy by the best means that the world offers.
Answer learn(const Question& question, const Scenario& scenario, const Classroom& classroom, const Limits& limits,
             Progress& progress);

/// The same from the world's own simulator and the scenario's counts.
Answer learn(const Scenario& scenario, const Limits& limits, Progress& progress,
             const std::function<void(const Question&, const Counts&, const Learned&)>& observe = {});

}  // namespace lcp
