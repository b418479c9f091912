#include "session/trials.hpp"

#include "explain/rollouts.hpp"
#include "learn/learner.hpp"

namespace lcp {

Index usual_horizon(const Scenario& scenario) {
  return scenario.planning.horizon.value_or(std::holds_alternative<MountainCar>(scenario.world) ? 200 : 100);
}

TrialResult run_trial(const Question& question, const Scenario& scenario, Trial trial, const Limits& limits,
                      Progress& progress) {
  const World& world = question.built.world;
  LearnOptions options = learn_options(scenario, question.built);
  options.method = trial.method;
  options.samples = trial.budget;
  options.samples_per_pair.reset();
  options.seed = trial.seed;
  const auto simulator = simulator_of(question.built, trial.seed);
  Counts counts(world.space.pair_count());
  const Learned learned = learn_policy(
      {*simulator, question.automaton, counts, options, scenario.planning.lambda, scenario.planning.gain_slack, limits},
      progress);

  const Index horizon = usual_horizon(scenario);
  if (const auto* car = dynamic_cast<const CarInfo*>(question.built.info.get())) {
    const Controller controller(learned.policy, question.automaton, world.space);
    return {learned.samples, roll_out(controller, question.automaton, *car, horizon, trial.seed, progress).success};
  }
  const Evaluation evaluation =
      evaluate_policy(world, question.automaton, learned.policy, {scenario.planning.lambda, horizon}, limits, progress);
  return {learned.samples, evaluation.success_within_horizon.value_or(0), evaluation.score.probability};
}

}  // namespace lcp
