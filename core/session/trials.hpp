#pragma once

#include "session/question.hpp"

namespace lcp {

/// One point of a learning curve.
struct Trial {
  Method method;
  std::uint64_t budget;
  std::uint64_t seed;
  Access access = Access::any_state;
};

struct TrialResult {
  std::uint64_t samples = 0;
  double success_within_horizon = 0;
  std::optional<double> probability = {};  ///< Of satisfying the task for ever, if the true dynamics are a table.
  std::optional<double> value = {};        ///< Likewise, unless that probability is 0.
};

/// The scenario's, or else that of the paper's experiments.
Index usual_horizon(const Scenario& scenario);

/// Learns afresh and scores the policy. Many threads may share the question.
TrialResult run_trial(const Question& question, const Scenario& scenario, Trial trial, const Limits& limits,
                      Progress& progress);

}  // namespace lcp
