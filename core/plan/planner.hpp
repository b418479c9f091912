#pragma once

#include <optional>

#include "plan/evaluation.hpp"

namespace lcp {

struct PlanOptions {
  double lambda = 1;                      ///< The weight of the gain against the transient cost.
  std::optional<double> gain_slack = {};  ///< See `plan_patrol`.
  std::optional<Index> horizon = {};      ///< See `Evaluation`.
};

struct Plan {
  Index product_states = 0;
  Score optimum;
  Policy policy;
  /// By the policy's situations: the best chance of success, and the least J + lambda g given success.
  std::vector<double> chance;
  std::vector<double> cost_to_go;
  Evaluation evaluation;
};

/// Among the policies that satisfy the task with the highest probability p, one of the least p (J + lambda g).
Plan make_plan(const World& world, const Automaton& automaton, const PlanOptions& options, const Limits& limits,
               Progress& progress);

}  // namespace lcp
