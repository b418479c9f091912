#include "session/answer.hpp"

#include <utility>

#include "ltl/parser.hpp"
#include "plan/travel.hpp"
#include "support/text.hpp"
#include "worlds/grid_world.hpp"

namespace lcp {
namespace {

void warn_of_absent_labels(const Syntax& task, const Alphabet& alphabet, Warnings& warnings) {
  std::vector<std::string> absent = labels_in(task);
  for (const std::vector<Index>& letter : alphabet.letters) {
    for (const Index label : letter) std::erase(absent, alphabet.labels[label]);
  }
  for (const std::string& label : absent) {
    warnings.push_back({"The label " + in_quotes(label) + " holds in no state that the agent can reach.", {"spec"}});
  }
}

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

}  // namespace

Syntax parse_task(const Scenario& scenario) {
  return parse_task(scenario.spec,
                    std::visit([](const auto& world) { return declared_labels(world); }, scenario.world));
}

Answer solve(const Scenario& scenario, const Limits& limits, Progress& progress) {
  Answer answer;
  answer.task = parse_task(scenario);
  progress.begin("Building the world");
  answer.built = std::visit([&](const auto& world) { return build_world(world, limits, progress); }, scenario.world);
  answer.plan = make_plan(answer.built.world, answer.task, scenario.planning, limits, progress);

  warn_of_absent_labels(answer.task, answer.built.world.outline.alphabet, answer.warnings);
  warn_of_imprecision(answer.plan.optimum, "The best", answer.warnings);
  warn_of_imprecision(answer.plan.evaluation.score, "The planned policy's", answer.warnings);
  const double attained = answer.plan.evaluation.score.probability;
  if (std::abs(attained - answer.plan.optimum.probability) > 1e-7 * answer.plan.optimum.probability) {
    answer.warnings.push_back({"The separate check of the planned policy gives a chance of " +
                               format_number(attained, 10) + ", where the planner expected " +
                               format_number(answer.plan.optimum.probability, 10) + "."});
  }
  return answer;
}

Answer learn(const Scenario& scenario, const Limits& limits, Progress& progress) {
  Answer answer = solve(scenario, limits, progress);
  const World& world = answer.built.world;
  LearnOptions options = scenario.learning;
  if (!options.beta) options.beta = world.smallest_probability();

  WorldSimulator simulator(world, options.seed);
  Learned learned =
      learn_as_published(simulator, answer.plan.automaton, scenario.planning.lambda, options, limits, progress);

  progress.begin("Checking the learned policy");
  Evaluation evaluation = evaluate_policy(world, answer.plan.automaton, learned.policy,
                                          {scenario.planning.lambda, scenario.planning.horizon}, limits, progress);
  answer.warnings.insert(answer.warnings.end(), learned.warnings.begin(), learned.warnings.end());
  warn_of_imprecision(evaluation.score, "The learned policy's", answer.warnings);
  answer.learning = {std::move(learned), std::move(evaluation)};
  return answer;
}

}  // namespace lcp
