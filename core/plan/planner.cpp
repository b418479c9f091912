#include "plan/planner.hpp"

#include <utility>

#include "plan/assembly.hpp"
#include "plan/tie_loss.hpp"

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

Plan Planner::plan(const PlanOptions& options, Workings workings) {
  // 1. The automaton is given. Steps 2 to 5 know nothing of pace and risk, so later plans reuse them.
  if (!mec_solver_) {
    // 2. The product, and its accepting MECs.
    progress_.begin("Joining the world and the task");
    product_ = build_product(world_, automaton_, Extent::reachable, limits_, progress_);
    progress_.begin("Finding where the task can be kept up");
    accepting_ = accepting_mecs(product_, progress_);

    // 3. The least gain in each.
    const Gains& gains = mec_solver_.emplace(product_, accepting_, progress_).gains();

    // 4. The highest probability of reaching one.
    progress_.begin("Maximising the chance of success");
    reachability_ = maximise_reachability(product_.mdp, product_.sccs, accepting_.member_mask(), progress_);

    // 5. The least cost of settling in one, by the choices that preserve that probability.
    progress_.begin("Minimising the cost");
    terminal_ = find_terminal_gains(product_, accepting_, gains.least, progress_);
    minimise_cost();
    while (plainly_loses_by_ties()) narrow_ties();
  }

  // 6. The policy: the transient strategy, and then a recurrent one that keeps taking accepting edges.
  progress_.begin("Setting the pace");
  if (options.risk > 0 || may_lose_by_ties()) workings = Workings::kept;
  const Score best = optimum();
  if (workings == Workings::dropped) drop_proofs();
  const GainSlack slack{options.papers_pace ? std::nullopt : options.gain_slack};
  RecurrentStrategy recurrent = mec_solver_->recurrent_strategy(slack, progress_);
  Policy policy = policy_for(transient_, recurrent, options);
  std::vector<float> steps_left_in_lap = std::move(recurrent.steps_left_in_lap);
  if (workings == Workings::dropped) recurrent = {};
  Plan plan = with_optimum(best, std::move(policy), workings);

  // 7. Its evaluation, by separate code. If ties have added up to a real loss, back to step 5 with narrower ones.
  evaluate(plan, options);
  while (tie_ > 0 && plan.evaluation.score.probability < plan.optimum.probability * (1 - tolerated_loss)) {
    if (workings == Workings::dropped) return Planner::plan(options, Workings::kept);
    narrow_ties();
    plan = with_optimum(optimum(), policy_for(transient_, recurrent, options), workings);
    evaluate(plan, options);
  }

  if (options.risk > 0 && plan.optimum.costs) {
    progress_.begin("Weighing the risk");
    plan.policy = policy_for(risk_search().cheapest_within(options.risk).transient, recurrent, options);
    evaluate(plan, options);
  }
  if (!options.papers_pace) plan.steps_left_in_lap = std::move(steps_left_in_lap);
  return plan;
}

PlannerWorkings Planner::workings() const {
  return {product_, accepting_, reachability_, preserving_choices(), terminal_, transient_, lambda_};
}

Mask Planner::preserving_choices() const { return probability_preserving_choices(product_.mdp, reachability_, tie_); }

void Planner::minimise_cost() {
  risk_search_.reset();
  transient_ = minimise_transient_cost(product_, terminal_, reachability_, preserving_choices(), lambda_, progress_);
}

void Planner::narrow_ties() {
  constexpr double narrowing = 100;
  constexpr double rounding = 1e-14;  // A narrower tie is as good as none.
  progress_.begin("Minimising the cost");
  tie_ = tie_ > rounding ? tie_ / narrowing : 0;
  minimise_cost();
}

Score Planner::optimum() const { return optimum_at_start(product_, reachability_, transient_, lambda_); }

bool Planner::may_lose_by_ties() const {
  constexpr double many_steps = 1e4;
  return largest_loss_in_a_step(product_, reachability_, transient_.strategy) * many_steps > tolerated_loss;
}

bool Planner::plainly_loses_by_ties() const {
  return tie_ > 0 && sampled_loss(product_, reachability_, transient_.strategy) > tolerated_loss;
}

void Planner::evaluate(Plan& plan, const PlanOptions& options) const {
  progress_.begin("Checking the policy");
  plan.evaluation = evaluate_policy(world_, automaton_, mec_map(plan.policy.states, accepting_), plan.policy,
                                    {lambda_, options.horizon}, limits_, progress_);
}

RiskSearch& Planner::risk_search() {
  if (risk_search_) return *risk_search_;
  return risk_search_.emplace(product_, terminal_, reachability_, transient_, lambda_, progress_);
}

Policy Planner::policy_for(const TransientStrategy& transient, const RecurrentStrategy& recurrent,
                           const PlanOptions& options) const {
  Policy policy = assemble_policy(product_, world_.space, accepting_, transient, recurrent);
  if (!options.papers_pace) return policy;
  add_mec_actions(policy, product_, accepting_);
  for (const Index state : product_.decision_states()) {
    Rule rule = policy.rules[state];
    if (rule.component == none) continue;
    // The paper's greedy policy knows nothing of laps: any choice of least gain will do.
    for (const Index choice : product_.mdp.choices(state)) {
      if (!mec_solver_->gains().gain_optimal[choice]) continue;
      rule.rest = action_of(product_, state, choice);
      break;
    }
    rule.lap_chance = 0;
    rule.wander_chance = papers_eta;
    policy.rules.set(state, rule);
  }
  return policy;
}

void Planner::drop_proofs() {
  product_.sccs = SccOrder();
  reachability_.probability.error = Values();
  reachability_.strategy = Strategy();
  transient_.error = Values();
}

Plan Planner::with_optimum(const Score& best, Policy policy, Workings workings) {
  const Index count = product_.states.size();
  const auto taken = [&](Values& values) { return workings == Workings::kept ? values : std::move(values); };
  Plan plan{.product_state_count = count - 1,
            .optimum = best,
            .policy = std::move(policy),
            .chance = taken(reachability_.probability.value),
            .cost_to_go = taken(transient_.transient_cost),
            .evaluation = {}};
  plan.chance.resize(count);
  plan.cost_to_go.resize(count);
  for (const Index state : indices(count)) plan.cost_to_go[state] += lambda_ * transient_.gain[state];
  if (workings == Workings::dropped) {
    mec_solver_.reset();
    product_ = Product();
    reachability_ = {};
    terminal_ = {};
    transient_ = {};
  }
  return plan;
}

std::vector<double> Planner::risk_corners(Index most) {
  if (!plan({lambda_}).optimum.costs) return {};
  return risk_search().corners(most);
}

Plan make_plan(const World& world, const Automaton& automaton, const PlanOptions& options, const Limits& limits,
               Progress& progress) {
  return Planner(world, automaton, options.lambda, limits, progress).plan(options, Planner::Workings::dropped);
}

}  // namespace lcp
