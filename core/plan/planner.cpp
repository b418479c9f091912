#include "plan/planner.hpp"

#include <utility>

#include "plan/assembly.hpp"

namespace lcp {
namespace {

/// The share of the probability that ties may lose over a whole run.
constexpr double tolerated_loss = 1e-8;

Score optimum_at_start(const Product& product, const Reachability& reachability, const Travel& travel, double lambda) {
  Score score;
  Costs weighted{0, 0, 0, 0};
  bool sure = true;
  for (const auto [state, probability] : product.initial) {
    const double weight = probability * reachability.probability.value[state];
    const double error = reachability.probability.error[state] + count_of(product.initial) * unit_roundoff;
    const double value = weight * (travel.transient_cost[state] + lambda * travel.gain[state]);
    score.probability += weight;
    score.probability_error += weight * error;
    if (reachability.possible[state])
      score.probability_error = std::max(score.probability_error, smallest_usable_probability);
    weighted = {weighted.transient_cost + weight * travel.transient_cost[state],
                weighted.gain + weight * travel.gain[state], weighted.value + value,
                weighted.value_error + value * (error + travel.error[state])};
    sure = sure && reachability.sure[state];
  }
  if (score.probability >= smallest_usable_probability) {
    score.costs = {weighted.transient_cost / score.probability, weighted.gain / score.probability, weighted.value,
                   weighted.value_error};
  }
  if (sure) return {1, 0, score.costs};
  return {std::min(1.0, score.probability), std::min(1.0, score.probability_error), score.costs};
}

}  // namespace

Plan make_plan(const World& world, const Automaton& automaton, const PlanOptions& options, const Limits& limits,
               Progress& progress) {
  Plan plan;
  progress.begin("Finding where the task can be kept up");
  const Product product = build_product(world, automaton, Extent::reachable, limits, progress);
  const EndComponents accepting = accepting_end_components(product, progress);
  plan.product_states = product.mdp.state_count() - 1;

  progress.begin("Finding the cheapest loops");
  const Gains gains = least_gains(product.mdp, accepting, progress);
  const Patrol patrol = plan_patrol(product, accepting, gains, {options.gain_slack}, progress);

  progress.begin("Maximising the chance of success");
  const Reachability reachability = maximise_reachability(product.mdp, accepting.member_mask(), progress);

  for (const double tie : {1e-9, 1e-11, 1e-13, 1e-15, 0.0}) {
    progress.begin("Minimising the cost");
    const Travel travel = plan_travel(product.mdp, accepting, gains, reachability,
                                      keeping_choices(product.mdp, reachability, tie), options.lambda, progress);
    plan.optimum = optimum_at_start(product, reachability, travel, options.lambda);
    plan.policy = assemble_policy(product, world.outline, accepting, travel, patrol);
    plan.chance = reachability.probability.value;
    plan.cost_to_go = travel.transient_cost;
    for (const Index state : product.mdp.states()) plan.cost_to_go[state] += options.lambda * travel.gain[state];

    progress.begin("Checking the policy");
    plan.evaluation =
        evaluate_policy(world, automaton, plan.policy, {options.lambda, options.horizon}, limits, progress);
    if (plan.evaluation.score.probability >= plan.optimum.probability * (1 - tolerated_loss)) break;
  }
  return plan;
}

}  // namespace lcp
