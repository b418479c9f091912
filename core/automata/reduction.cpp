#include "automata/reduction.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "automata/inclusion.hpp"
#include "support/scc_search.hpp"

namespace lcp {
namespace {

Partition components_of(const Ldba& automaton) { return strongly_connected_components(graph_of(automaton)); }

/// For each state, whether it lies on a cycle of the edges that `counts` picks.
template <class Counts>
Mask on_cycle(const Ldba& automaton, Counts counts) {
  Graph graph;
  for (const Ldba::State& state : automaton.states) {
    for (const Ldba::Edge& edge : state.edges) {
      if (counts(edge)) graph.add(edge.target);
    }
    graph.end_row();
  }
  const Partition components = strongly_connected_components(graph);
  Mask cyclic(graph.size(), false);
  for (const Index state : indices(graph.size())) {
    for (const Index next : graph[state]) cyclic[state] = cyclic[state] || components.of[next] == components.of[state];
  }
  return cyclic;
}

/// A jump can wait, so a state on no cycle needs none. Nor is a jump needed if another accepts all that it does.
void drop_needless_jumps(Ldba& automaton, Progress& progress) {
  const Mask cyclic = on_cycle(automaton, [](const Ldba::Edge&) { return true; });
  // Of work on inclusions. Once it is spent jumps are kept, which costs states and never correctness.
  constexpr std::size_t most_work = 5'000'000;
  constexpr std::size_t least_useful_work = 1000;
  std::size_t budget = most_work;
  for (const Index state : indices_of(automaton.states)) {
    std::vector<Index>& jumps = automaton.states[state].jumps;
    if (!cyclic[state]) jumps.clear();
    for (const Index jump : std::vector(jumps)) {
      progress.advance(100 * jumps.size());
      const auto dominates = [&](Index other) {
        return other != jump && budget > least_useful_work && proves_inclusion(automaton, jump, other, budget);
      };
      if (std::any_of(jumps.begin(), jumps.end(), dominates)) std::erase(jumps, jump);
    }
  }
}

/// Marks edges so that states with the same language tend to behave alike.
///
/// Where every component ahead has only accepting or only rejecting cycles, this is Löding's normal form for weak
/// automata, in which they do behave alike. Elsewhere, edges between components lose their marks, which never count.
void canonicalise_marks(Ldba& automaton) {
  const Partition components = components_of(automaton);
  const Mask accepts = components_with_accepting_cycle(automaton, components);
  const Mask on_rejecting_cycle = on_cycle(automaton, [](const Ldba::Edge& edge) { return !edge.accepting; });
  // Odd ranks accept and never rise along an edge. The missing rejecting sink has rank 0; `none` is not weak.
  std::vector<Index> rank(components.size(), 0);
  for (const Index component : indices(components.size())) {
    bool rejects = false;
    Index least = 0;
    for (const Index state : components.members[component]) {
      rejects = rejects || on_rejecting_cycle[state];
      if (!automaton.states[state].jumps.empty()) least = none;
      for (const Ldba::Edge& edge : automaton.states[state].edges)
        least = std::max(least, rank[components.of[edge.target]]);
    }
    const bool weak = least != none && !(accepts[component] && rejects);
    const bool wrong_parity = least % 2 == 0 ? accepts[component] : rejects;
    rank[component] = weak ? least + (wrong_parity ? 1 : 0) : none;
    for (const Index state : components.members[component]) {
      for (Ldba::Edge& edge : automaton.states[state].edges) {
        edge.accepting = weak ? rank[component] % 2 == 1 : edge.accepting && components.of[edge.target] == component;
      }
    }
  }
}

/// The state's edges as numbers, with each target replaced by its block.
std::vector<Index> signature(Ldba& automaton, Index state, const std::vector<Index>& block, bool with_marks) {
  std::vector<Ldba::Edge> edges = automaton.states[state].edges;
  for (Ldba::Edge& edge : edges) edge = {edge.guard, block[edge.target], with_marks && edge.accepting};
  normalise_edges(edges, automaton.bdds);
  std::vector<Index> numbers;
  for (const Ldba::Edge& edge : edges) {
    numbers.insert(numbers.end(), {index_of(edge.guard), 2 * edge.target + (edge.accepting ? 1 : 0)});
  }
  return numbers;
}

/// Moore's partition refinement. A round looks only at the states of which a successor has just changed its block, so
/// the many rounds that a long deadline takes cost little.
void merge_bisimilar_states(Ldba& automaton, Progress& progress) {
  const Graph predecessors = reversed(graph_of(automaton));
  std::vector<Index> block(automaton.states.size(), 0);
  std::vector<Index> block_size = {count_of(block)};
  Numbering<Index> unsettled;
  for (const Index state : indices_of(block)) unsettled.number(state);
  while (unsettled.size() > 0) {
    const Numbering<Index> states = std::exchange(unsettled, {});
    Numbering<std::vector<Index>> signatures;
    std::vector<Index> group_of;
    for (const Index at : indices(states.size())) {
      const Index state = states[at];
      std::vector<Index> jumps;
      for (const Index target : automaton.states[state].jumps) jumps.push_back(block[target]);
      std::sort(jumps.begin(), jumps.end());
      std::vector<Index> numbers = signature(automaton, state, block, true);
      numbers.insert(numbers.end(), {none, block[state], automaton.states[state].finished ? 1U : 0U});
      numbers.insert(numbers.end(), jumps.begin(), std::unique(jumps.begin(), jumps.end()));
      group_of.push_back(signatures.number(numbers));
      progress.advance(20 * numbers.size());
    }
    // Each group leaves its block, unless it is all that is left of it. The small ones go first.
    const Rows groups = Rows::group(group_of, signatures.size());
    for (const bool is_small : {true, false}) {
      for (const Index group : indices(groups.size())) {
        const Index size = count_of(groups[group]);
        const Index old = block[states[groups[group][0]]];
        if (size == block_size[old] || (is_small && 2 * size > block_size[old])) continue;
        block_size[old] -= size;
        for (const Index at : groups[group]) {
          block[states[at]] = count_of(block_size);
          for (const Index earlier : predecessors[states[at]]) unsettled.number(earlier);
        }
        block_size.push_back(size);
      }
    }
  }
  // Of equivalent states, the one with the shortest description speaks for all.
  std::vector<Index> speaker(block_size.size(), none);
  for (const Index state : indices_of(block)) {
    Index& best = speaker[block[state]];
    if (best == none || automaton.states[state].remaining.size() < automaton.states[best].remaining.size())
      best = state;
  }
  for (Index& entry : block) entry = speaker[entry];
  redirect(automaton, block);
}

/// A state with the same successors as one in a later component differs from it in one mark at most, once.
void skip_to_later_twins(Ldba& automaton) {
  const Partition components = components_of(automaton);
  std::vector<Index> representative(automaton.states.size());
  std::iota(representative.begin(), representative.end(), 0);
  Numbering<std::vector<Index>> signatures;
  std::vector<Index> first_with_signature;
  for (const Index component : indices(components.size())) {
    for (const Index state : components.members[component]) {
      if (automaton.states[state].finished) continue;
      const Index number = signatures.number(signature(automaton, state, representative, false));
      if (number == first_with_signature.size()) first_with_signature.push_back(state);
      const Index twin = first_with_signature[number];
      if (components.of[twin] != component && automaton.states[state].jumps.empty()) representative[state] = twin;
    }
  }
  redirect(automaton, representative);
}

}  // namespace

void unmark_edges_between_components(Ldba& automaton) {
  const Partition components = components_of(automaton);
  for (const Index state : indices_of(automaton.states)) {
    for (Ldba::Edge& edge : automaton.states[state].edges) {
      edge.accepting = edge.accepting && components.of[edge.target] == components.of[state];
    }
  }
}

void drop_dead_states(Ldba& automaton) {
  const Graph graph = graph_of(automaton);
  const Partition components = strongly_connected_components(graph);
  const Mask accepting = components_with_accepting_cycle(automaton, components);
  Mask seeds(graph.size());
  for (const Index state : indices(graph.size())) seeds[state] = accepting[components.of[state]];
  const Mask alive = reachable_from(reversed(graph), seeds);
  std::vector<Index> representative;
  for (const Index state : indices(graph.size())) representative.push_back(alive[state] ? state : none);
  redirect(automaton, representative);
}

void reduce(Ldba& automaton, Progress& progress) {
  drop_dead_states(automaton);
  for (std::size_t before = none; automaton.states.size() < before;) {
    before = automaton.states.size();
    canonicalise_marks(automaton);
    merge_bisimilar_states(automaton, progress);
    drop_needless_jumps(automaton, progress);
    skip_to_later_twins(automaton);
  }
  unmark_edges_between_components(automaton);
}

}  // namespace lcp
