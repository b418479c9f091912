#include "plan/behaviour.hpp"

#include "plan/travel.hpp"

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
World as_world(const InducedChain& chain, const Outline& original) {
  World world;
  world.outline.alphabet = original.alphabet;
  for (const auto [state, probability] : chain.initial)
    world.outline.initial.push_back({WorldState{state}, probability});
  for (const Index state : chain.mdp.states()) {
    double cost = 0;
    for (const Index choice : chain.mdp.choices(state)) {
      cost = chain.mdp.cost[choice];
      for (const Index transition : chain.mdp.transitions(choice))
        world.dynamics.add_transition(chain.mdp.target[transition], chain.mdp.probability[transition]);
    }
    world.dynamics.end_pair();
    world.outline.cost.push_back(cost);
    world.outline.letter.push_back(original.letter_at(chain.position[state].situation.world));
    world.outline.first_pair.push_back(state + 1);
  }
  return world;
}

Policy best_jumps(const World& runs, const Automaton& task, const ComponentMap& components, const Limits& limits,
                  Progress& progress) {
  Product product = build_product(runs, task, Extent::reachable, limits, progress);
  Mdp& mdp = product.mdp;
  std::vector<Index> component_of = {none};
  for (Index state = 1; state < mdp.state_count(); ++state)
    component_of.push_back(components(product.situations[state]));
  const Strategy never_jumps = first_choices(mdp);
  const Mask arrived = confined_to_part(StrategyGraph{mdp, never_jumps}, component_of);
  for (const Index state : mdp.states()) {
    if (arrived[state]) mdp.cost[never_jumps[state]] = 0;
  }

  const EndComponents accepting = accepting_end_components(product, progress);
  const Values no_gains(accepting.size(), 0);
  const Reachability reachability = maximise_reachability(mdp, accepting.member_mask(), progress);
  const Travel travel = plan_travel(product, find_endings(product, accepting, {no_gains, no_gains}, progress),
                                    reachability, keeping_choices(mdp, reachability, 1e-12), 0, progress);
  return travelling_policy(product, runs.outline, travel.strategy);
}

}  // namespace

Evaluation evaluate_behaviour(const World& world, const Automaton& task, const ComponentMap& components,
                              const Policy& policy, const Automaton& memory, const EvaluationOptions& options,
                              const Limits& limits, Progress& progress) {
  const Automaton endless_memory = never_violated(memory);
  const InducedChain chain = induce_chain(world, Controller(policy, endless_memory, world.outline), limits, progress);
  const World runs = as_world(chain, world.outline);
  const ComponentMap true_components = [&](Situation situation) {
    return components({chain.position[index_of(situation.world)].situation.world, situation.task});
  };
  return evaluate_policy(runs, task, true_components, best_jumps(runs, task, true_components, limits, progress),
                         options, limits, progress);
}

}  // namespace lcp
