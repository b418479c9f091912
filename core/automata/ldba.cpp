#include "automata/ldba.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

namespace lcp {

Graph graph_of(const Ldba& automaton) {
  Graph graph;
  for (const Ldba::State& state : automaton.states) {
    for (const Ldba::Edge& edge : state.edges) graph.add(edge.target);
    for (const Index target : state.jumps) graph.add(target);
    graph.end_row();
  }
  return graph;
}

Mask components_with_accepting_cycle(const Ldba& automaton, const Partition& components) {
  Mask accepting(components.size(), false);
  for (const Index state : indices_of(automaton.states)) {
    for (const Ldba::Edge& edge : automaton.states[state].edges) {
      if (edge.accepting && components.of[edge.target] == components.of[state]) accepting[components.of[state]] = true;
    }
  }
  return accepting;
}

void normalise_edges(std::vector<Ldba::Edge>& edges, BddPool& bdds) {
  const auto destination = [](const Ldba::Edge& edge) { return std::tie(edge.target, edge.accepting); };
  std::sort(edges.begin(), edges.end(),
            [&](const Ldba::Edge& left, const Ldba::Edge& right) { return destination(left) < destination(right); });
  std::size_t kept = 0;
  for (const Ldba::Edge edge : edges) {
    if (kept > 0 && destination(edges[kept - 1]) == destination(edge)) {
      edges[kept - 1].guard = bdds.either(edges[kept - 1].guard, edge.guard);
    } else {
      edges[kept++] = edge;
    }
  }
  edges.resize(kept);
}

void redirect(Ldba& automaton, const std::vector<Index>& representative) {
  if (representative[0] == none) {
    automaton.states = {{{}, {}, "false"}};
    return;
  }
  Numbering<Index> reached;
  reached.number(representative[0]);
  std::vector<Ldba::State> states;
  for (Index current = 0; current < reached.size(); ++current) {
    Ldba::State& old = automaton.states[reached[current]];
    Ldba::State state{{}, {}, std::move(old.remaining), old.finished};
    for (const Ldba::Edge& edge : old.edges) {
      if (representative[edge.target] == none) continue;
      state.edges.push_back({edge.guard, reached.number(representative[edge.target]), edge.accepting});
    }
    for (const Index target : old.jumps) {
      if (representative[target] != none) state.jumps.push_back(reached.number(representative[target]));
    }
    normalise_edges(state.edges, automaton.bdds);
    std::sort(state.jumps.begin(), state.jumps.end());
    state.jumps.erase(std::unique(state.jumps.begin(), state.jumps.end()), state.jumps.end());
    states.push_back(std::move(state));
  }
  automaton.states = std::move(states);
}

void merge_finished_states(Ldba& automaton, const Mask& finished) {
  if (!finished.any()) return;
  Index first = 0;
  while (!finished[first]) ++first;
  automaton.states[first] = {{{Bdd::one, first, true}}, {}, "true", true};
  std::vector<Index> representative;
  for (const Index state : indices_of(finished)) representative.push_back(finished[state] ? first : state);
  redirect(automaton, representative);
}

void fold_jumps(Ldba& automaton) {
  for (Ldba::State& state : automaton.states) {
    for (const Index target : std::exchange(state.jumps, {})) {
      for (const Ldba::Edge& edge : automaton.states[target].edges) {
        state.edges.push_back({edge.guard, edge.target, false});
      }
    }
  }
  std::vector<Index> same(automaton.states.size());
  std::iota(same.begin(), same.end(), 0);
  redirect(automaton, same);
}

}  // namespace lcp
