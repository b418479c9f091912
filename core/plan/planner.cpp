#include "plan/planner.hpp"

#include <utility>

#include "plan/assembly.hpp"

namespace lcp {
namespace {

/// The share of the probability that ties may lose over a whole run.
constexpr double tolerated_loss = 1e-8;
constexpr double papers_eta = 0.01;

Score optimum_at_start(const Product& product, const Reachability& reachability, const TransientStrategy& transient,
                       double lambda) {
  Score score;
  Costs weighted{0, 0, 0, 0};
  bool almost_sure = true;
  for (const auto [state, probability] : product.initial) {
    const double weight = probability * reachability.probability.value[state];
    const double error = reachability.probability.error[state] + count_of(product.initial) * unit_roundoff;
    const double value = weight * (transient.transient_cost[state] + lambda * transient.gain[state]);
    score.probability += weight;
    score.probability_error += weight * error;
    if (reachability.possible[state])
      score.probability_error = std::max(score.probability_error, smallest_usable_probability);
    weighted = {weighted.transient_cost + weight * transient.transient_cost[state],
                weighted.gain + weight * transient.gain[state], weighted.value + value,
                weighted.value_error + value * (error + transient.error[state])};
    almost_sure = almost_sure && reachability.almost_sure[state];
  }
  if (score.probability >= smallest_usable_probability) {
    score.costs = {weighted.transient_cost / score.probability, weighted.gain / score.probability, weighted.value,
                   weighted.value_error};
  }
  if (almost_sure) return {1, 0, score.costs};
  return {std::min(1.0, score.probability), std::min(1.0, score.probability_error), score.costs};
}

}  // namespace

Planner::Planner(const World& world, const Automaton& automaton, double lambda, const Limits& limits,
                 Progress& progress)
    : world_(world), automaton_(automaton), lambda_(lambda), limits_(limits), progress_(progress) {
  progress.begin("Joining the world and the task");
  product_ = build_product(world, automaton, Extent::reachable, limits, progress);

  progress.begin("Finding where the task can be kept up");
  mec_solver_.emplace(product_, progress);

  progress.begin("Maximising the chance of success");
  reachability_ = maximise_reachability(product_.mdp, mec_solver_->components().member_mask(), progress);

  progress.begin("Minimising the cost");
  terminal_ = find_terminal_gains(product_, mec_solver_->components(), mec_solver_->gains().least, progress);
  minimise_cost();
}

void Planner::minimise_cost() {
  risk_search_.reset();
  transient_ =
      minimise_transient_cost(product_, terminal_, reachability_,
                              probability_preserving_choices(product_.mdp, reachability_, tie_), lambda_, progress_);
}

RiskSearch& Planner::risk_search() {
  if (risk_search_) return *risk_search_;
  return risk_search_.emplace(product_, terminal_, reachability_, transient_, lambda_, progress_);
}

Policy Planner::policy_for(const TransientStrategy& transient, const RecurrentStrategy& recurrent,
                           const PlanOptions& options) const {
  Policy policy = assemble_policy(product_, world_.space, mec_solver_->components(), transient, recurrent);
  if (!options.papers_pace) return policy;
  add_mec_actions(policy, product_, mec_solver_->components());
  for (const Index state : product_.decision_states()) {
    Rule& rule = policy.rules[state];
    if (rule.component == none) continue;
    // The paper's greedy policy knows nothing of laps: any choice of least gain will do.
    for (const Index choice : product_.mdp.choices(state)) {
      if (!mec_solver_->gains().gain_optimal[choice]) continue;
      rule.rest = action_of(product_, state, choice);
      break;
    }
    rule.lap_chance = 0;
    rule.wander_chance = papers_eta;
  }
  return policy;
}

Plan Planner::plan(const PlanOptions& options) {
  progress_.begin("Setting the pace");
  const GainSlack slack{options.papers_pace ? std::nullopt : options.gain_slack};
  const RecurrentStrategy recurrent = mec_solver_->recurrent(slack, progress_);
  Plan plan;
  const auto adopt = [&](const TransientStrategy& transient) {
    plan.policy = policy_for(transient, recurrent, options);
    progress_.begin("Checking the policy");
    plan.evaluation = evaluate_policy(world_, automaton_, mec_map(product_, mec_solver_->components()), plan.policy,
                                      {lambda_, options.horizon}, limits_, progress_);
  };
  while (true) {
    plan.optimum = optimum_at_start(product_, reachability_, transient_, lambda_);
    adopt(transient_);
    if (plan.evaluation.score.probability >= plan.optimum.probability * (1 - tolerated_loss) || tie_ == 0) break;
    progress_.begin("Minimising the cost");
    tie_ = tie_ > 1e-14 ? tie_ / 100 : 0;
    minimise_cost();
  }
  if (options.risk > 0 && plan.optimum.costs) {
    progress_.begin("Weighing the risk");
    adopt(risk_search().cheapest_within(options.risk).transient);
  }
  plan.product_state_count = product_.states.size() - 1;
  plan.chance.assign(reachability_.probability.value.begin(),
                     reachability_.probability.value.begin() + product_.states.size());
  plan.cost_to_go.assign(transient_.transient_cost.begin(), transient_.transient_cost.begin() + product_.states.size());
  for (const Index state : product_.decision_states()) plan.cost_to_go[state] += lambda_ * transient_.gain[state];
  return plan;
}

std::vector<double> Planner::risk_corners(Index most) {
  if (!plan({lambda_}).optimum.costs) return {};
  return risk_search().corners(most);
}

Plan make_plan(const World& world, const Automaton& automaton, const PlanOptions& options, const Limits& limits,
               Progress& progress) {
  return Planner(world, automaton, options.lambda, limits, progress).plan(options);
}

}  // namespace lcp
