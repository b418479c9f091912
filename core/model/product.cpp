#include "model/product.hpp"

namespace lcp {

bool Product::can_accept(Index choice) const {
  for (Index transition = mdp.first_transition[choice]; transition < mdp.first_transition[choice + 1]; ++transition) {
    if (accepting[transition]) return true;
  }
  return false;
}

Product build_product(const World& world, const Automaton& automaton, Extent extent, const Limits& limits,
                      Progress& progress) {
  const char* const what = "The product of the world and the task's automaton";
  const Outline& outline = world.outline;
  Product product;
  Mdp& mdp = product.mdp;
  const auto number = [&](WorldState place, AutomatonState task) {
    if (product.situations.size() > limits.states + 1) refuse_states(what, limits);
    return task == AutomatonState::violated ? Product::violated : product.situations.number({place, task});
  };
  const auto add_transition = [&](Index target, double probability, bool accepting) {
    mdp.add_transition(target, probability);
    product.accepting.push_back(accepting);
  };

  product.situations.reserve();
  mdp.end_state();
  for (const auto [start, probability] : outline.initial) {
    const AutomatonState task = automaton.read(AutomatonState::initial, outline.letter_at(start)).target;
    product.initial.push_back({number(start, task), probability});
  }
  if (extent == Extent::every_situation) {
    for (const Index task : indices_of(automaton.states)) {
      for (const Index place : indices(outline.state_count())) number(WorldState{place}, AutomatonState{task});
    }
  }

  for (Index state = 1; state < product.situations.size(); ++state) {
    const Situation here = product.situations[state];
    for (const Index pair : outline.pairs(here.world)) {
      const IndexRange row = world.dynamics.transitions(pair);
      for (const Index transition : row) {
        const WorldState next{world.dynamics.target[transition]};
        const Automaton::Edge edge = automaton.read(here.task, outline.letter_at(next));
        add_transition(number(next, edge.target), world.dynamics.probability[transition], edge.accepting);
      }
      if (row.empty()) add_transition(Product::violated, 1, false);
      mdp.end_choice(outline.cost[pair]);
      progress.advance(4 * std::size_t{row.size()});
    }
    for (const AutomatonState target : automaton[here.task].jumps) {
      add_transition(number(here.world, target), 1, false);
      mdp.end_choice(0);
    }
    mdp.end_state();
    if (mdp.target.size() > limits.transitions()) refuse_transitions(what, limits);
  }
  return product;
}

}  // namespace lcp
