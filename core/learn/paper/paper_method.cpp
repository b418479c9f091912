#include "learn/paper/find_amec.hpp"
#include "learn/paper/testimony.hpp"
#include "learn/paper/theorem.hpp"
#include "plan/assembly.hpp"

namespace lcp {
namespace {

Policy union_of_policies(const PaperContext& context, const std::vector<RecurrentPlan>& recurrent,
                         const TransientPlan& transient) {
  const Product& product = context.product;
  Policy policy = travelling_policy(product, context.space, transient.strategy);
  for (const Index state : product.mdp.states()) {
    if (const Index component = context.accepting.states.of[state]; component != none) {
      Rule rule = policy.rules[state];
      rule.settles = transient.is_target[component] || transient.strategy[state] == none;
      rule.component = component;
      rule.rest = action_of(
          product, state, recurrent[component].greedy[place_among(context.accepting.states.members[component], state)]);
      rule.wander_chance = recurrent[component].eta;
      policy.rules.set(state, rule);
    }
  }
  add_mec_actions(policy, product, context.accepting);
  return policy;
}

std::vector<RecurrentPlan> plan_recurrent_in_each_amec(const PaperContext& context) {
  context.progress.begin("Learning the cheapest loops");
  // epsilon_PR. Any policy is within the largest cost of the least gain, which also covers a lambda of 0.
  const double tolerance = std::min(context.largest_cost, context.problem.options.epsilon_value / (7 * context.lambda));
  std::vector<RecurrentPlan> plans;
  for (const Index component : indices(context.accepting.size()))
    plans.push_back(plan_recurrent(context, component, tolerance));
  return plans;
}

TransientProblem pose_shortest_paths(const PaperContext& context) {
  context.progress.begin("Learning the way there");
  const double tolerance = 2 * context.problem.options.epsilon_value / 9;  // epsilon_PT
  return pose_transient(context, tolerance);
}

/// The paper's Algorithm 1, by its lines. Throws `SupportChanged`.
Learned ltl_constrained_planning(const LearningProblem& problem, Sampler& sampler, Progress& progress) {
  // 1. The sampler tracks the empirical estimate of P.
  // 2. The accepting MECs.
  const PaperContext context = find_amec(problem, sampler, progress);
  show_amecs(context);

  // 3 to 5. In each, a gain-optimal policy and its gain.
  const std::vector<RecurrentPlan> recurrent = plan_recurrent_in_each_amec(context);
  Values gains;
  for (const RecurrentPlan& plan : recurrent) gains.push_back(plan.gain);
  show_recurrent_plans(context, recurrent, gains);

  // 6. A policy of shortest paths to them.
  const TransientProblem paths = pose_shortest_paths(context);
  const TransientPlan transient = plan_transient(context, gains, paths);
  show_samples(context);

  // 7. The union of these policies.
  Learned learned{union_of_policies(context, recurrent, transient), sampler.counts().total()};
  compare_with_theorem(learned, context, recurrent, paths, transient);
  return learned;
}

}  // namespace

Learned learn_as_published(const LearningProblem& problem, Progress& progress) {
  Sampler sampler(problem, progress);
  progress.begin("Sampling");
  while (true) {
    try {
      return ltl_constrained_planning(problem, sampler, progress);
    } catch (const SupportChanged&) {
      progress.begin("Starting again with a newly seen transition");
    }
  }
}

Schedule theorems_schedule(LearningProblem problem, Progress& progress) {
  problem.options.samples = 0;
  problem.options.samples_per_pair.reset();
  Sampler sampler(problem, progress);
  progress.begin("Sampling");
  const PaperContext context = find_amec(problem, sampler, progress);
  const std::vector<RecurrentPlan> recurrent = plan_recurrent_in_each_amec(context);
  return schedule_of(context, recurrent, pose_shortest_paths(context));
}

}  // namespace lcp
