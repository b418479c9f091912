#pragma once

#include <string>
#include <vector>

#include "automata/bdd.hpp"
#include "support/graph.hpp"

namespace lcp {

/// A limit-deterministic Büchi automaton whose edges are guarded by Boolean functions of the letter's variables.
/// State 0 is initial. A state's guards are disjoint, and a letter that meets none of them rejects.
/// The only choice is whether to jump, which reads no letter; no jump can follow a jump or an accepting edge.
struct Ldba {
  struct Edge {
    Bdd guard;
    Index target;
    bool accepting;
  };

  struct State {
    std::vector<Edge> edges;
    std::vector<Index> jumps;
    std::string remaining;  ///< What is left to do, as a formula. Empty in large automata.
    bool finished = false;  ///< See `Automaton::State`. Reductions keep such a state apart from all others.
  };

  BddPool bdds;
  std::vector<State> states;
};

/// The graph of edges and jumps.
Graph graph_of(const Ldba& automaton);

/// For each of the graph's strongly connected components, whether an accepting edge lies within it.
Mask components_with_accepting_cycle(const Ldba& automaton, const Partition& components);

/// Joins edges that differ only in their guards, and sorts them, so that equal behaviour is equal data.
void normalise_edges(std::vector<Ldba::Edge>& edges, BddPool& bdds);

/// Sends every edge and jump to the representative of its target (dropping it for `none`), and keeps what is then
/// reachable.
void redirect(Ldba& automaton, const std::vector<Index>& representative);

/// Replaces the marked states, which must accept every word, by one that is `finished`.
void merge_finished_states(Ldba& automaton, const Mask& finished);

/// An equivalent Büchi automaton without jumps: a jump and the edge after it become one edge, so guards may overlap.
void fold_jumps(Ldba& automaton);

}  // namespace lcp
