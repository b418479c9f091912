#include "explain/explanation.hpp"

#include "explain/view.hpp"

namespace lcp {

Explanation explain(const Answer& answer, const Limits& limits, Progress& progress) {
  Explanation explanation;
  if (!answer.dynamics_are_true) return explanation;
  const Score& best = answer.plan.optimum;
  const Score& attained = answer.evaluation().score;
  if (answer.task.formula && best.probability == 0 && best.probability_error == 0)
    explanation.impossibility = explain_impossibility(answer, limits, progress);
  const bool knows_its_losses = !answer.adopted || answer.adopted->memory_tells_success;
  if (attained.costs && attained.probability < 1 && knows_its_losses)
    explanation.losses = explain_losses(answer, limits, progress);
  if (answer.task.formula) explanation.trivialities = find_trivialities(answer, limits, progress);
  return explanation;
}

std::string location_name(const Question& question, WorldState state) {
  const GridInfo* grid = grid_of(question);
  return grid != nullptr ? grid->grid().cell_name((*grid)[state].agent) : question.built.info->state_name(state);
}

}  // namespace lcp
