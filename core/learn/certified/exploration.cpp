#include "learn/certified/exploration.hpp"

#include "learn/pairs.hpp"

namespace lcp {

void find_untried_pairs(const LearningProblem& problem, const std::function<void(std::vector<Index> pairs)>& try_out) {
  const StateSpace& space = problem.simulator.space();
  ProductStateNumbering seen;
  const auto arrive = [&](AutomatonState automaton_state, WorldState state) {
    const AutomatonState next = problem.automaton.read(automaton_state, space.letter_at(state)).target;
    if (next != AutomatonState::violated) seen.number({space.representative(state), next});
  };
  for (const auto start : space.initial) arrive(AutomatonState::initial, start.state);
  for (IndexRange layer{0, seen.size()}; !layer.empty(); layer = {layer.last, seen.size()}) {
    if (seen.size() > problem.limits.states)
      refuse_states("The product of the world and the task's automaton", problem.limits);
    std::vector<Index> untried;
    for (const Index number : layer) {
      for (const Index pair : space.pairs(seen[number].world)) {
        if (problem.counts.samples(pair) == 0 && !space.is_terminal(seen[number].world)) untried.push_back(pair);
      }
    }
    try_out(distinct_pairs(std::move(untried)));
    for (const Index number : layer) {
      const ProductState here = seen[number];
      for (const AutomatonState target : problem.automaton[here.automaton].jumps) seen.number({here.world, target});
      for (const Index pair : space.pairs(here.world)) {
        for (const Outcome outcome : problem.counts.outcomes(pair)) arrive(here.automaton, outcome.state);
      }
    }
  }
}

}  // namespace lcp
