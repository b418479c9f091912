#include "learn/certified/visits.hpp"

#include <utility>

namespace lcp {

Values visits_under(const IntervalSolution& solution, const Values& start) {
  constexpr double discount = 0.995;  // Keeps a strategy that goes round for ever from outweighing all else.
  constexpr double negligible = 1e-12;
  const Mdp& mdp = solution.model.mdp;
  const BoxExpectation nature(mdp, solution.model.boxes, solution.nature);
  Values mass(mdp.target.size(), 0);
  for (const Index choice : solution.greedy) {
    if (choice != none)
      nature.distribute(choice, solution.values, [&](Index transition, double share) { mass[transition] += share; });
  }
  Values waiting(mdp.state_count(), 0);
  for (const Index state : indices_of(start)) waiting[solution.representative[state]] += start[state];
  if (start.empty()) {
    for (const auto [state, probability] : solution.model.initial) waiting[state] += probability;
  }
  Values visits(mdp.state_count(), 0);
  for (const Index number : indices(visit_sweeps)) {
    const BackAndForth order{mdp.state_count(), number + 1};
    for (const Index step : indices_of(order)) {
      const Index state = order[step];
      const double here = std::exchange(waiting[state], 0);
      visits[state] += here;
      if (here < negligible || solution.greedy[state] == none) continue;
      for (const Index transition : mdp.transitions(solution.greedy[state]))
        waiting[mdp.target[transition]] += discount * here * mass[transition];
    }
  }
  return visits;
}

}  // namespace lcp
