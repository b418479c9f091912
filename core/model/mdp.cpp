#include "model/mdp.hpp"

namespace lcp {

Graph graph_of(const Mdp& mdp, const Mask& allowed) {
  Graph graph;
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) {
      if (!allowed[choice]) continue;
      for (const Index transition : mdp.transitions(choice)) graph.add(mdp.target[transition]);
    }
    graph.end_row();
  }
  return graph;
}

Graph graph_of(const Mdp& mdp) { return graph_of(mdp, Mask(mdp.choice_count(), true)); }

Graph graph_of(const Mdp& mdp, const Strategy& strategy) {
  Mask chosen(mdp.choice_count(), false);
  for (const Index choice : strategy) {
    if (choice != none) chosen[choice] = true;
  }
  return graph_of(mdp, chosen);
}

Mask terminal_states(const Mdp& mdp) {
  Mask terminal(mdp.state_count());
  for (const Index state : mdp.states()) terminal[state] = mdp.choices(state).empty();
  return terminal;
}

Strategy first_choices(const Mdp& mdp) {
  Strategy strategy;
  for (const Index state : mdp.states())
    strategy.push_back(mdp.choices(state).empty() ? none : mdp.first_choice[state]);
  return strategy;
}

Predecessors::Predecessors(const Mdp& mdp) {
  Rows targets;
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) {
      owner.push_back(state);
      for (const Index transition : mdp.transitions(choice)) targets.add(mdp.target[transition]);
      targets.end_row();
    }
  }
  choices_into = targets.transposed(mdp.state_count());
}

}  // namespace lcp
