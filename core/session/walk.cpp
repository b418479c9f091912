#include "session/walk.hpp"

#include "explain/walk/learning_films.hpp"
#include "session/learning_job.hpp"

namespace lcp {

Walk walk_through_planning(const Scenario& scenario, const Limits& limits, const SweepLimits& sweeps,
                           Progress& progress) {
  Walk walk{{pose(scenario, limits, progress)}};
  Answer& answer = walk.answer;
  if (!answer.built.world.has_dynamics())
    throw InputError({"This world has no table of probabilities, so there is no planning to show.", {"world"}});
  Planner planner(answer.built.world, answer.automaton, scenario.plan_options().lambda, limits, progress);
  answer.plan = planner.plan(scenario.plan_options());
  film_planning(planner.workings(), answer.built, sweeps, walk.recording, progress);
  walk.recording[Film::policy].push_back(
      policy_frame(answer.policy(), answer.automaton, answer.built, walk.recording.states));
  return walk;
}

Walk walk_through_learning(const Scenario& scenario, const Limits& limits, Progress& progress) {
  LearningJob job(scenario, SampleSource::world, limits, progress);
  const Question& question = job.question();
  Recording recording;
  LearningFilmer filmer(question.built, question.automaton, limits, recording, progress);
  Walk walk{job.learn(*simulator_of(question.built, job.seed()), {}, &filmer), std::move(recording),
            filmer.take_estimate()};
  walk.samples_are_of_its_dynamics = walk.answer.dynamics_are_true && scenario.samples.batches().empty();
  return walk;
}

}  // namespace lcp
