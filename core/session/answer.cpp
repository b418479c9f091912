#include "session/answer.hpp"

#include <utility>

#include "plan/transient_strategy.hpp"
#include "session/properties.hpp"
#include "support/text.hpp"

namespace lcp {

void qualify(Score& score, const std::string& whose, Answer& answer) {
  Warnings& warnings = answer.warnings;
  if (score.probability < smallest_usable_probability && score.probability_error > 0) {
    warnings.push_back({whose + " chance of success is above 0, but too small to compute with (below 1e-280)."});
  } else if (score.probability_error > unseen_error * score.probability) {
    warnings.push_back({whose + " chance of success could only be proved to within " +
                        format_number(score.probability_error, 2) + ", because this world mixes extremely slowly."});
  }
  if (score.costs && score.costs->value_error > 10 * unseen_error * score.costs->value) {
    warnings.push_back(
        {whose + " value could only be proved to within " + format_number(score.costs->value_error, 2) + "."});
  }
  if (!answer.automaton.is_good_for_mdps)
    score.probability_error = std::max(score.probability_error, 1 - score.probability);
}

Answer solve(const Scenario& scenario, const Limits& limits, Progress& progress) {
  return solve(pose(scenario, limits, progress), scenario, limits, progress);
}

Answer solve(Question question, const Scenario& scenario, const Limits& limits, Progress& progress) {
  if (!question.built.world.has_dynamics())
    throw InputError({"This world has no table of probabilities to plan with. It can only be learned.", {"world"}});
  Answer answer{std::move(question)};
  answer.plan = make_plan(answer.built.world, answer.automaton, scenario.plan_options(), limits, progress);

  qualify(answer.plan.optimum, "The best", answer);
  qualify(answer.plan.evaluation.score, "The planned policy's", answer);
  const double attained = answer.plan.evaluation.score.probability;
  if (std::abs(attained - answer.plan.optimum.probability) >
      unseen_error * answer.plan.optimum.probability + scenario.planning.risk) {
    answer.warnings.push_back({"The separate check of the planned policy gives a chance of " +
                               format_number(attained, 10) + ", where the planner expected " +
                               format_number(answer.plan.optimum.probability, 10) + "."});
  }
  if (answer.task.asked) add_verdict(answer, scenario, limits, progress);
  return answer;
}

}  // namespace lcp
