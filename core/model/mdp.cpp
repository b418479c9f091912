#include "model/mdp.hpp"

namespace lcp {

Graph graph_of(const Mdp& mdp, const Mask& allowed) {
  GraphBuilder graph(mdp.state_count());
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) {
      if (!allowed[choice]) continue;
      for (const Index next : mdp.targets(choice)) graph.add(next);
    }
    graph.end_row();
  }
  return std::move(graph).finish();
}

SccOrder sccs_of(const Mdp& mdp) { return SccOrder(MdpGraph{mdp}); }

Mask terminal_states(const Mdp& mdp) {
  Mask terminal(mdp.state_count());
  for (const Index state : mdp.states()) terminal[state] = mdp.choices(state).empty();
  return terminal;
}

Index longest_row(const Mdp& mdp) {
  Index longest = 0;
  for (const Index choice : indices(mdp.choice_count())) longest = std::max(longest, mdp.transitions(choice).size());
  return longest;
}

Strategy first_choices(const Mdp& mdp) {
  Strategy strategy;
  strategy.reserve(mdp.state_count());
  for (const Index state : mdp.states())
    strategy.push_back(mdp.choices(state).empty() ? none : mdp.first_choice[state]);
  return strategy;
}

Predecessors::Predecessors(const Mdp& mdp, const Mask& allowed) : owner(mdp.choice_count()) {
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) owner[choice] = state;
  }
  choices_into = Rows::gather(mdp.state_count(), [&](auto visit) {
    for (const Index choice : indices_of(owner)) {
      if (!allowed[choice]) continue;
      for (const Index next : mdp.targets(choice)) visit(next, choice);
    }
  });
}

}  // namespace lcp
