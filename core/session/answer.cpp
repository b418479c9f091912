#include "session/answer.hpp"

#include <utility>

#include "plan/travel.hpp"
#include "session/trials.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// Says so whenever a figure is less certain than the digits shown suggest.
void warn_of_imprecision(const Score& score, const std::string& whose, Warnings& warnings) {
  constexpr double shown = 1e-7;
  if (score.probability < smallest_usable_probability && score.probability_error > 0) {
    warnings.push_back({whose + " chance of success is above 0, but too small to compute with (below 1e-280)."});
  } else if (score.probability_error > shown * score.probability) {
    warnings.push_back({whose + " chance of success could only be proved to within " +
                        format_number(score.probability_error, 2) + ", because this world mixes extremely slowly."});
  }
  if (score.costs && score.costs->value_error > 10 * shown * score.costs->value) {
    warnings.push_back(
        {whose + " value could only be proved to within " + format_number(score.costs->value_error, 2) + "."});
  }
}

Answer plan_for(Question question, const Scenario& scenario, const Limits& limits, Progress& progress) {
  Answer answer{std::move(question)};
  answer.plan = make_plan(answer.built.world, answer.automaton, scenario.planning, limits, progress);

  warn_of_imprecision(answer.plan.optimum, "The best", answer.warnings);
  warn_of_imprecision(answer.plan.evaluation.score, "The planned policy's", answer.warnings);
  const double attained = answer.plan.evaluation.score.probability;
  if (std::abs(attained - answer.plan.optimum.probability) >
      1e-7 * answer.plan.optimum.probability + scenario.planning.risk) {
    answer.warnings.push_back({"The separate check of the planned policy gives a chance of " +
                               format_number(attained, 10) + ", where the planner expected " +
                               format_number(answer.plan.optimum.probability, 10) + "."});
  }
  return answer;
}

/// What the paper's theorem would ask for in the world that the counts show.
std::optional<Schedule> theorems_schedule(Lesson lesson, Progress& progress) {
  lesson.options.samples = 0;
  lesson.options.samples_per_pair.reset();
  return learn_as_published(lesson, progress).schedule;
}

/// Plans in the world that the counts show, so that there is something to draw.
Answer sketch_from_counts(Question question, const Scenario& scenario, const Counts& counts, const Limits& limits,
                          Progress& progress) {
  question.built.world = counts.estimate(question.built.world.outline);
  Answer answer{std::move(question), false};
  answer.plan = make_plan(answer.built.world, answer.automaton, {scenario.planning.lambda}, limits, progress);
  return answer;
}

}  // namespace

Answer solve(const Scenario& scenario, const Limits& limits, Progress& progress) {
  return solve(pose(scenario, limits, progress), scenario, limits, progress);
}

Answer solve(Question question, const Scenario& scenario, const Limits& limits, Progress& progress) {
  if (!question.built.world.has_dynamics())
    throw InputError({"This world has no table of probabilities to plan with. It can only be learned.", {"world"}});
  return plan_for(std::move(question), scenario, limits, progress);
}

Answer learn(const Question& question, const Scenario& scenario, const Classroom& classroom, const Limits& limits,
             Progress& progress) {
  const PlanOptions& planning = scenario.planning;
  if (planning.risk > 0 || planning.papers_pace)
    throw InputError(
        {"Risk and the paper's pace apply to planning only. To learn a policy that takes risks, raise "
         "epsilon_probability.",
         {planning.risk > 0 ? "risk" : "pace"}});
  const Lesson lesson{
      classroom.simulator, question.automaton,  classroom.counts, learn_options(scenario, question.built),
      planning.lambda,     planning.gain_slack, limits,           classroom.observe};
  const double asked = static_cast<double>(lesson.options.samples.value_or(0)) +
                       static_cast<double>(lesson.options.samples_per_pair.value_or(0)) * lesson.counts.pair_count();
  if (!lesson.simulator.draws_in_bulk() && asked > limit::single_draws) {
    throw LimitError({"This simulator draws samples one by one, so the budget may be at most " +
                          format_count(limit::single_draws) + ".",
                      {"learning"}});
  }
  Learning learning{lesson.options.method, learn_policy(lesson, progress), lesson.counts.samples_by_pair()};
  Learned& learned = learning.learned;
  if (learned.certificate && learned.certificate->obstacle.empty())
    learned.schedule = theorems_schedule(lesson, progress);

  const World& world = question.built.world;
  Answer answer = world.has_dynamics() ? plan_for(question, scenario, limits, progress)
                                       : sketch_from_counts(question, scenario, lesson.counts, limits, progress);
  answer.warnings.insert(answer.warnings.end(), learned.warnings.begin(), learned.warnings.end());
  progress.begin("Checking the learned policy");
  const Controller controller(learned.policy, question.automaton, world.outline);
  const auto* car = dynamic_cast<const CarLegend*>(question.built.legend.get());
  if (world.has_dynamics()) {
    learning.evaluation = evaluate_policy(world, question.automaton, learned.policy,
                                          {planning.lambda, planning.horizon}, limits, progress);
    warn_of_imprecision(learning.evaluation->score, "The learned policy's", answer.warnings);
    if (classroom.is_outside || classroom.has_log) {
      answer.warnings.push_back(
          {"The optimum, the policy's score and the default beta are those of the scenario's own probabilities, which "
           "need not be those that the samples came from."});
    }
  } else if (classroom.is_outside && planning.horizon) {
    learning.rollouts =
        roll_out(controller, question.automaton, lesson.simulator, *planning.horizon, lesson.options.seed, progress);
  } else if (car != nullptr) {
    learning.rollouts =
        roll_out(controller, question.automaton, *car, usual_horizon(scenario), lesson.options.seed, progress);
  }
  answer.learning = std::move(learning);
  return answer;
}

Answer learn(const Scenario& scenario, const Limits& limits, Progress& progress,
             const std::function<void(const Question&, const Counts&, const Learned&)>& observe) {
  const Question question = pose(scenario, limits, progress);
  Counts counts(question.built.world.outline.pair_count());
  add_named_counts(counts, scenario.counts, question.built);
  // A scenario's counts may have come from this very simulator and seed.
  const auto simulator = simulator_of(question.built, scenario.learning.seed + hash_of(counts.total()));
  Classroom classroom{*simulator, counts, false, !scenario.counts.empty()};
  if (observe) classroom.observe = [&](const Learned& learned) { observe(question, counts, learned); };
  return learn(question, scenario, classroom, limits, progress);
}

}  // namespace lcp
