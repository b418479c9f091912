#include "plan/induced_chain.hpp"

namespace lcp {

namespace {

/// A policy's states lie scattered among the world's. Fetching the rows of one takes three looks, each at what the one
/// before has fetched.
void expect_rows(const World& world, std::span<const Configuration> upcoming) {
  constexpr std::size_t lookahead = 3;
  if (upcoming.size() <= 3 * lookahead || !world.dynamics.row_by_pair.empty()) return;
  const auto first_pair = [&](std::size_t place) {
    return &world.space.first_pair[index_of(upcoming[place].product_state.world)];
  };
  prefetch(first_pair(3 * lookahead));
  prefetch(&world.dynamics.first_transition[*first_pair(2 * lookahead)]);
  const Index transition = world.dynamics.first_transition[*first_pair(lookahead)];
  prefetch(world.dynamics.target.data() + transition);
  world.dynamics.probability.expect(transition);
}

InducedChain follow_controller(const World& world, const Controller& controller, const Limits& limits,
                               Progress& progress) {
  constexpr Index modes = 3;
  ProductStateNumbering numbering(world.space.state_count());  // With a copy of each automaton state for each mode.
  InducedChain chain;
  const auto number = [&](Configuration configuration) {
    if (configuration.violated()) return InducedChain::violated;
    const AutomatonState memory{modes * index_of(configuration.product_state.automaton) + index_of(configuration.mode)};
    const Index state = numbering.number({configuration.product_state.world, memory});
    if (state < chain.configuration.size()) return state;
    chain.configuration.push_back(configuration);
    chain.ends_lap.push_back(false);
    return state;
  };
  const auto end_state = [&](double accepting, double other) {
    chain.accepting_chance.push_back(accepting > 0 ? accepting / (accepting + other) : 0);
    chain.can_accept.push_back(accepting > 0);
    chain.mdp.end_state();
  };

  numbering.reserve();
  chain.configuration.push_back({{WorldState{}, AutomatonState::violated}, Mode::travelling});
  chain.ends_lap.push_back(false);
  end_state(0, 1);
  for (const auto [start, probability] : world.space.initial)
    chain.initial.push_back({number(controller.start(start)), probability});

  std::vector<Move> moves;
  for (Index state = 1; state < numbering.size(); ++state) {
    expect_rows(world, std::span(chain.configuration).subspan(state));
    const Configuration here = chain.configuration[state];
    controller.list_moves(here, moves);
    const double first_cost = world.space.cost[world.space.pair(here.product_state.world, moves[0].action)];
    double cost = first_cost;  // Adding differences keeps a mixture of equal costs exact.
    double accepting = 0;
    double other = 0;
    for (const Move& move : moves) {
      const Index pair = world.space.pair(here.product_state.world, move.action);
      cost += move.probability * (world.space.cost[pair] - first_cost);
      for (const Index transition : world.dynamics.transitions(pair)) {
        const Arrival arrival = controller.arrive(here, move, WorldState{world.dynamics.target[transition]});
        const double probability = move.probability * world.dynamics.probability[transition];
        const Index next = number(arrival.configuration);
        chain.mdp.add_transition(next, probability);
        if (arrival.accepting) chain.ends_lap[next] = true;
        (arrival.accepting ? accepting : other) += probability;
      }
      progress.advance(8 * std::size_t{world.dynamics.transitions(pair).size()});
    }
    chain.mdp.end_choice(std::max(0.0, cost));
    end_state(accepting, other);
    if (chain.mdp.target.size() > limits.transitions()) refuse_transitions("The policy's Markov chain", limits);
  }
  return chain;
}

}  // namespace

std::vector<double> start_weights(const InducedChain& chain) {
  std::vector<double> weights(chain.mdp.state_count(), 0);
  for (const auto [state, probability] : chain.initial) weights[state] += probability;
  return weights;
}

InducedChain induce_chain(const World& world, const Controller& controller, const Limits& limits, Progress& progress) {
  InducedChain chain = follow_controller(world, controller, limits, progress);
  chain.sccs = SccOrder(MdpGraph{chain.mdp});
  return chain;
}

}  // namespace lcp
