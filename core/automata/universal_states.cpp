#include "automata/universal_states.hpp"

#include <set>

#include "automata/acceptance.hpp"
#include "support/scc_search.hpp"

namespace lcp {
namespace {

using Edges = std::vector<std::vector<const ImportedAutomaton::Edge*>>;  ///< By state.

Graph graph_along(const Edges& edges) {
  Graph graph;
  for (const auto& of_state : edges) {
    for (const ImportedAutomaton::Edge* edge : of_state) graph.add(edge->target);
    graph.end_row();
  }
  return graph;
}

std::vector<Marks> marks_within(const Edges& edges, const Partition& components, Index component) {
  std::set<Marks> found;
  for (const Index state : components.members[component]) {
    for (const ImportedAutomaton::Edge* edge : edges[state]) {
      if (components.of[edge->target] == component) found.insert(edge->marks);
    }
  }
  return {found.begin(), found.end()};
}

/// Whether a run can stay in the component and satisfy the Rabin pair.
bool can_keep(const RabinPair& rabin_pair, const Edges& edges, const Partition& components, Index component) {
  const auto members = components.members[component];
  std::vector<std::vector<ImportedAutomaton::Edge>> allowed(members.size());
  Edges within(members.size());
  for (const Index place : indices_of(members)) {
    for (const ImportedAutomaton::Edge* edge : edges[members[place]]) {
      if (components.of[edge->target] == component && rabin_pair.allows(edge->marks))
        allowed[place].push_back({edge->guard, place_among(members, edge->target), edge->marks});
    }
    for (const ImportedAutomaton::Edge& edge : allowed[place]) within[place].push_back(&edge);
  }
  const Partition loops = strongly_connected_components(graph_along(within));
  for (const Index loop : indices(loops.size())) {
    const std::vector<Marks> seen = marks_within(within, loops, loop);
    const auto recurs = [&](Index input) {
      return std::any_of(seen.begin(), seen.end(), [&](const Marks& marks) { return counts_for(marks, input); });
    };
    if (!seen.empty() && std::all_of(rabin_pair.recurring.begin(), rabin_pair.recurring.end(), recurs)) return true;
  }
  return false;
}

Mask can_be_rejected(const ImportedAutomaton& automaton) {
  BddPool bdds;
  const std::vector<Bdd> guards = functions_of(automaton.guards, bdds, [&](Index atom) { return bdds.variable(atom); });
  Edges edges(automaton.states.size());
  Mask rejects;
  for (const Index state : indices_of(edges)) {
    Bdd admitted = Bdd::zero;
    for (const ImportedAutomaton::Edge& edge : automaton.states[state].edges) {
      admitted = bdds.either(admitted, guards[edge.guard]);
      if (guards[edge.guard] != Bdd::zero) edges[state].push_back(&edge);
    }
    rejects.push_back(admitted != Bdd::one);
  }

  Circuit rejection = automaton.acceptance;
  rejection.add({Circuit::Kind::negation, count_of(rejection.gates) - 1});
  const Graph graph = graph_along(edges);
  const Partition components = strongly_connected_components(graph);
  for (const Index component : indices(components.size())) {  // Later ones come first.
    bool found = false;
    for (const Index state : components.members[component]) {
      found = found || rejects[state];
      for (const Index next : graph[state]) found = found || rejects[next];
    }
    if (!found) {
      for (const RabinPair& way : ways_to_accept(rejection, marks_within(edges, components, component)))
        found = found || can_keep(way, edges, components, component);
    }
    for (const Index state : components.members[component]) rejects[state] = found;
  }
  return rejects;
}

}  // namespace

Mask universal_states(const ImportedAutomaton& automaton) {
  Mask universal(automaton.states.size(), false);
  try {
    universal = can_be_rejected(automaton);
    universal.flip();
  } catch (const LimitError&) {
    // The automaton itself may be fine, and J then ends in its accepting MECs.
  }
  return universal;
}

}  // namespace lcp
