#include "learn/certified/visits.hpp"

#include <utility>

namespace lcp {
namespace {

/// By choice, its share of its state's visits.
Values shares_of_choices(const IntervalSolution& solution, const BoxExpectation& nature, double rivalry) {
  constexpr double weight_of_tie = 0.5;  // Beside 1 for the best, which is known to make progress.
  const Mdp& mdp = solution.model.mdp;
  Values shares(mdp.choice_count(), 0);
  for (const Index state : mdp.states()) {
    const Index best = solution.greedy[state];
    if (best == none) continue;
    double sum = shares[best] = 1;
    if (rivalry == 0) continue;
    for (const Index choice : mdp.choices(state)) {
      if (choice == best) continue;
      const double regret = std::abs(mdp.cost[choice] + nature(choice, solution.values) - solution.values[state]);
      sum += shares[choice] = weight_of_tie * std::max(0.0, 1 - regret / rivalry);
    }
    for (const Index choice : mdp.choices(state)) shares[choice] /= sum;
  }
  return shares;
}

/// By transition of the choices that have a share.
Values masses_of_transitions(const IntervalSolution& solution, const BoxExpectation& nature, const Values& shares) {
  constexpr double share_of_midpoints = 0.5;
  const Mdp& mdp = solution.model.mdp;
  Values mass(mdp.target.size(), 0);
  for (const Index choice : indices_of(shares)) {
    if (shares[choice] == 0) continue;
    double sum = 0;
    for (const Index transition : mdp.transitions(choice)) sum += mdp.probability[transition];
    for (const Index transition : mdp.transitions(choice))
      mass[transition] = shares[choice] * share_of_midpoints * mdp.probability[transition] / sum;
    nature.distribute(choice, solution.values, [&](Index transition, double given) {
      mass[transition] += shares[choice] * (1 - share_of_midpoints) * given;
    });
  }
  return mass;
}

}  // namespace

Visits visits_under(const IntervalSolution& solution, double rivalry, const Values& start) {
  constexpr double discount = 0.995;  // Keeps a strategy that goes round for ever from outweighing all else.
  constexpr double negligible = 1e-12;
  const Mdp& mdp = solution.model.mdp;
  const BoxExpectation nature(mdp, solution.model.boxes, solution.nature);
  Visits visits{Values(mdp.state_count(), 0), shares_of_choices(solution, nature, rivalry)};
  const Values mass = masses_of_transitions(solution, nature, visits.of_choice);
  Values waiting(mdp.state_count(), 0);
  for (const Index state : indices_of(start)) waiting[solution.representative[state]] += start[state];
  if (start.empty()) {
    for (const auto [state, probability] : solution.model.initial) waiting[state] += probability;
  }
  for (const Index number : indices(visit_sweeps)) {
    const BackAndForth order{mdp.state_count(), number + 1};
    for (const Index step : indices_of(order)) {
      const Index state = order[step];
      if (waiting[state] == 0) continue;
      const double here = std::exchange(waiting[state], 0);
      visits.of_state[state] += here;
      if (here < negligible) continue;
      for (const Index choice : mdp.choices(state)) {
        if (visits.of_choice[choice] == 0) continue;
        for (const Index transition : mdp.transitions(choice))
          waiting[mdp.target[transition]] += discount * here * mass[transition];
      }
    }
  }
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) visits.of_choice[choice] *= visits.of_state[state];
  }
  return visits;
}

Values expected_visits_under(const Mdp& mdp, const std::vector<Weighted<Index>>& initial, Strategy strategy) {
  const Values probability = mdp.probability.expanded();
  IntervalSolution points = unmerged({mdp, {probability, probability}, {}, initial}, Values(mdp.state_count(), 0));
  points.greedy = std::move(strategy);
  return visits_under(points).of_state;
}

}  // namespace lcp
