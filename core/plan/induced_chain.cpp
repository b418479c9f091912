#include "plan/induced_chain.hpp"

namespace lcp {

InducedChain induce_chain(const World& world, const Controller& controller, const Limits& limits, Progress& progress) {
  constexpr Index modes = 3;
  SituationNumbering numbering;  // With a copy of each automaton state for each mode.
  InducedChain chain;
  const auto number = [&](Position position) {
    if (position.violated()) return InducedChain::violated;
    const AutomatonState memory{modes * index_of(position.situation.task) + index_of(position.mode)};
    const Index state = numbering.number({position.situation.world, memory});
    if (state == chain.position.size()) chain.position.push_back(position);
    return state;
  };
  const auto end_state = [&](double accepting, double other) {
    chain.accepting_chance.push_back(accepting > 0 ? accepting / (accepting + other) : 0);
    chain.can_accept.push_back(accepting > 0);
    chain.mdp.end_state();
  };

  numbering.reserve();
  chain.position.push_back({{WorldState{}, AutomatonState::violated}, Mode::travelling});
  end_state(0, 1);
  for (const auto [start, probability] : world.outline.initial)
    chain.initial.push_back({number(controller.start(start)), probability});

  for (Index state = 1; state < numbering.size(); ++state) {
    const Position here = chain.position[state];
    const std::vector<Move> moves = controller.moves(here);
    const double first_cost = world.outline.cost[world.outline.pair(here.situation.world, moves[0].action)];
    double cost = first_cost;  // Adding differences keeps a mixture of equal costs exact.
    double accepting = 0;
    double other = 0;
    for (const Move& move : moves) {
      const Index pair = world.outline.pair(here.situation.world, move.action);
      cost += move.probability * (world.outline.cost[pair] - first_cost);
      for (const Index transition : world.dynamics.transitions(pair)) {
        const Arrival arrival = controller.arrive(here, move, WorldState{world.dynamics.target[transition]});
        chain.mdp.add_transition(number(arrival.position), move.probability * world.dynamics.probability[transition]);
        (arrival.accepting ? accepting : other) += chain.mdp.probability.back();
      }
      progress.advance(8 * std::size_t{world.dynamics.transitions(pair).size()});
    }
    chain.mdp.end_choice(std::max(0.0, cost));
    end_state(accepting, other);
    if (chain.mdp.target.size() > limits.transitions()) refuse_transitions("The policy's Markov chain", limits);
  }
  return chain;
}

}  // namespace lcp
