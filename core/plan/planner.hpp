#pragma once

#include <optional>

#include "plan/accepting_mec_solver.hpp"
#include "plan/evaluation.hpp"
#include "plan/risk.hpp"
#include "plan/transient_strategy.hpp"

namespace lcp {

struct PlanOptions {
  double lambda = 1;                      ///< The weight of the gain against the transient cost.
  std::optional<double> gain_slack = {};  ///< See `plan_recurrent_strategy`.
  std::optional<Index> horizon = {};      ///< See `Evaluation`.
  double risk = 0;                        ///< The chance that may be given up for a lower cost. See `RiskSearch`.
  bool papers_pace = false;               ///< Once settled, act at random now and then in place of going on laps.
};

struct Plan {
  Index product_state_count = 0;
  Score optimum;
  Policy policy;
  /// By the policy's product states: the best chance of success, and the least J + lambda g given success.
  std::vector<double> chance;
  std::vector<double> cost_to_go;
  Evaluation evaluation;
  std::vector<float> steps_left_in_lap = {};  ///< See `RecurrentStrategy`.

  /// Those of the world that was planned in. It refers to this plan.
  MecMap components() const { return believed_mecs(policy); }
};

/// The results of a planner's steps 2 to 5. It refers to the planner.
struct PlannerWorkings {
  const Product& product;
  const EndComponents& accepting;
  const Reachability& reachability;
  Mask preserving;
  const TerminalGains& terminal;
  const TransientStrategy& transient;
  double lambda;
};

/// Among the policies that satisfy the task with the highest probability p, finds one of the least p (J + lambda g).
/// What does not depend on risk and pace is done once, so that a curve of policies is cheap.
class Planner {
 public:
  Planner(const World& world, const Automaton& automaton, double lambda, const Limits& limits, Progress& progress)
      : world_(world), automaton_(automaton), lambda_(lambda), limits_(limits), progress_(progress) {}

  /// Whether steps 2 to 5 are kept for another plan, or give their room to the evaluation.
  enum class Workings { kept, dropped };

  /// `options.lambda` must be the planner's.
  Plan plan(const PlanOptions& options, Workings workings = Workings::kept);
  /// See `RiskSearch::corners`.
  std::vector<double> risk_corners(Index most);
  /// Only after a `plan` that kept them.
  PlannerWorkings workings() const;

 private:
  Mask preserving_choices() const;
  void minimise_cost();
  void narrow_ties();
  Score optimum() const;
  bool may_lose_by_ties() const;
  bool plainly_loses_by_ties() const;
  /// All that assembling the policy does not need.
  void drop_proofs();
  Plan with_optimum(const Score& best, Policy policy, Workings workings);
  void evaluate(Plan& plan, const PlanOptions& options) const;
  RiskSearch& risk_search();
  Policy policy_for(const TransientStrategy& transient, const RecurrentStrategy& recurrent,
                    const PlanOptions& options) const;

  const World& world_;
  const Automaton& automaton_;
  double lambda_;
  Limits limits_;
  Progress& progress_;
  Product product_;
  EndComponents accepting_;
  std::optional<AcceptingMecSolver> mec_solver_;
  Reachability reachability_;
  TerminalGains terminal_;
  double tie_ = 1e-9;  ///< Chances within this share of each other count as equal.
  TransientStrategy transient_;
  std::optional<RiskSearch> risk_search_;
};

Plan make_plan(const World& world, const Automaton& automaton, const PlanOptions& options, const Limits& limits,
               Progress& progress);

}  // namespace lcp
