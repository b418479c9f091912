#include "session/trials.hpp"

#include "explain/rollouts.hpp"
#include "session/learners.hpp"

namespace lcp {

Index usual_horizon(const Scenario& scenario) {
  constexpr Index papers_usual = 100;
  const auto papers = scenario.world->experiment_settings();
  return scenario.planning.horizon.value_or(papers ? papers->horizon : papers_usual);
}

TrialResult run_trial(const Question& question, const Scenario& scenario, Trial trial, const Limits& limits,
                      Progress& progress) {
  const World& world = question.built.world;
  Scenario asked = scenario;
  if (trial.method != Method::certified) {
    asked.learning.known = Known::beta;
    if (!asked.learning.certifies_value()) asked.learning.epsilon_value = LearnOptions().epsilon_value;
  }
  LearnOptions options = learn_options(asked, question.built);
  options.method = trial.method;
  options.access = trial.access;
  options.samples = trial.budget;
  options.samples_per_pair.reset();
  options.seed = trial.seed;
  const auto simulator = simulator_of(question.built, trial.seed);
  Counts counts(world.space.pair_count());
  Warnings unused;
  const std::optional<Knowledge> knowledge = knowledge_of(asked, world, limits, progress, unused);
  LearningProblem problem{
      *simulator, question.automaton, counts, options, scenario.plan_options().lambda, scenario.planning.gain_slack,
      limits};
  if (knowledge) problem.knowledge = &*knowledge;
  const Learned learned = learn_policy(problem, progress);

  const Index horizon = usual_horizon(scenario);
  if (const ContinuousDynamics* system = question.built.info->continuous_dynamics()) {
    const Controller controller(learned.policy, question.automaton, world.space);
    return {learned.samples, roll_out(controller, question.automaton, *system, horizon, trial.seed, progress).success};
  }
  const Evaluation evaluation = evaluate_policy(world, question.automaton, learned.policy,
                                                {scenario.plan_options().lambda, horizon}, limits, progress);
  const Score& score = evaluation.score;
  return {learned.samples, evaluation.success_within_horizon.value_or(0), score.probability,
          score.costs ? std::optional(score.costs->value) : std::nullopt};
}

}  // namespace lcp
