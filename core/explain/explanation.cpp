#include "explain/explanation.hpp"

namespace lcp {

Explanation explain(const Solution& solution, const Limits& limits, Progress& progress) {
  Explanation explanation;
  if (!solution.dynamics_are_true) return explanation;
  const Score& best = solution.plan.optimum;
  const Score& attained = solution.evaluation->score;
  if (solution.task.formula && best.probability == 0 && best.probability_error == 0)
    explanation.impossibility = explain_impossibility(solution, limits, progress);

  if (attained.costs && attained.probability < 1 && solution.memory_tells_success)
    explanation.losses = explain_losses(solution, limits, progress);
  if (solution.task.formula) explanation.trivialities = find_trivialities(solution, limits, progress);
  return explanation;
}

}  // namespace lcp
