#include "plan/behaviour.hpp"

#include "plan/transient_strategy.hpp"

namespace lcp {
namespace {

/// With a state in which to go on after giving up, for the task may not be lost yet.
Automaton never_violated(Automaton memory) {
  const AutomatonState given_up{count_of(memory.states)};
  memory.states.push_back({std::vector<Automaton::Edge>(memory.states[0].edges.size()), {}, false, {}});
  for (Automaton::State& state : memory.states) {
    for (Automaton::Edge& edge : state.edges) {
      if (edge.target == AutomatonState::violated) edge.target = given_up;
    }
  }
  return memory;
}

/// A world in which there is nothing to choose. Its states are the chain's, and state 0 is never reached.
World as_world(const InducedChain& chain, const StateSpace& original) {
  World world;
  world.space.alphabet = original.alphabet;
  for (const auto [state, probability] : chain.initial) world.space.initial.push_back({WorldState{state}, probability});
  for (const Index state : chain.mdp.states()) {
    double cost = 0;
    for (const Index choice : chain.mdp.choices(state)) {
      cost = chain.mdp.cost[choice];
      for (const Index transition : chain.mdp.transitions(choice))
        world.dynamics.add_transition(chain.mdp.target[transition], chain.mdp.probability[transition]);
    }
    world.dynamics.end_pair();
    world.space.cost.push_back(cost);
    world.space.letter.push_back(original.letter_at(chain.configuration[state].product_state.world));
    world.space.first_pair.push_back(state + 1);
  }
  return world;
}

Policy best_jumps(const World& runs, const Automaton& task, const MecMap& components, const Limits& limits,
                  Progress& progress) {
  constexpr double tie = 1e-12;  // Only rounding: nothing checks afterwards what ties have lost.
  Product product = build_product(runs, task, Extent::reachable, limits, progress);
  Mdp& mdp = product.mdp;
  std::vector<Index> component_of = {none};
  for (Index state = 1; state < mdp.state_count(); ++state) component_of.push_back(components(product.states[state]));
  const Strategy never_jumps = first_choices(mdp);
  const Mask arrived = confined_to_part(StrategyGraph{mdp, never_jumps}, component_of);
  for (const Index state : mdp.states()) {
    if (arrived[state]) mdp.cost.edit()[never_jumps[state]] = 0;
  }

  const EndComponents accepting = accepting_mecs(product, progress);
  const Values no_gains(accepting.size(), 0);
  const Reachability reachability = maximise_reachability(mdp, product.sccs, accepting.member_mask(), progress);
  const TransientStrategy transient =
      minimise_transient_cost(product, find_terminal_gains(product, accepting, {no_gains, no_gains}, progress),
                              reachability, probability_preserving_choices(mdp, reachability, tie), 0, progress);
  return travelling_policy(product, runs.space, transient.strategy);
}

}  // namespace

Evaluation evaluate_behaviour(const World& world, const Automaton& task, const MecMap& components, const Policy& policy,
                              const Automaton& memory, const EvaluationOptions& options, const Limits& limits,
                              Progress& progress) {
  const Automaton endless_memory = never_violated(memory);
  const InducedChain chain = induce_chain(world, Controller(policy, endless_memory, world.space), limits, progress);
  const World runs = as_world(chain, world.space);
  const MecMap true_mecs = [&](ProductState product_state) {
    return components(
        {chain.configuration[index_of(product_state.world)].product_state.world, product_state.automaton});
  };
  return evaluate_policy(runs, task, true_mecs, best_jumps(runs, task, true_mecs, limits, progress), options, limits,
                         progress);
}

}  // namespace lcp
