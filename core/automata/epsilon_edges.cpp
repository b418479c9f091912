#include "automata/epsilon_edges.hpp"

#include <algorithm>

#include "support/graph.hpp"
#include "support/numbering.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// By gate, whether it reads the input.
Mask gates_reading(Index input, const Circuit& circuit) {
  using Kind = Circuit::Kind;
  Mask reads;
  for (const auto [kind, left, right] : circuit.gates) {
    reads.push_back(kind == Kind::input
                        ? left == input
                        : kind > Kind::input && (reads[left] || (kind != Kind::negation && reads[right])));
  }
  return reads;
}

}  // namespace

ImportedAutomaton without_epsilon_edges(ImportedAutomaton automaton) {
  const auto atom = std::find(automaton.atoms.begin(), automaton.atoms.end(), "epsilon") - automaton.atoms.begin();
  const auto epsilon = static_cast<Index>(atom);
  if (epsilon == automaton.atoms.size()) return automaton;
  const Mask is_epsilon = gates_reading(epsilon, automaton.guards);
  const std::vector<ImportedAutomaton::State> original = automaton.states;
  std::size_t work = 0;
  for (const Index state : indices_of(original)) {
    automaton.states[state].edges.clear();
    Numbering<Index> reached;
    reached.number(state);
    for (Index next = 0; next < reached.size(); ++next) {
      for (const ImportedAutomaton::Edge& edge : original[reached[next]].edges) {
        if (++work > limit::automaton_edges) {
          throw LimitError({"Without its 'epsilon' edges, the automaton has more than " +
                                format_count(limit::automaton_edges) + " edges. No option raises this limit.",
                            automaton.atom_places[epsilon]});
        }
        if (!is_epsilon[edge.guard]) {
          automaton.states[state].edges.push_back(edge);
        } else if (automaton.guards.gates[edge.guard].kind == Circuit::Kind::input) {
          reached.number(edge.target);
        } else {
          throw InputError(
              {"The world has no label 'epsilon', so this marks edges that read no letter. It must be their "
               "whole label, but in " +
                   in_quotes(original[reached[next]].name) + " it is part of one.",
               automaton.atom_places[epsilon]});
        }
      }
    }
  }
  for (Circuit::Gate& gate : automaton.guards.gates) {
    if (gate.kind != Circuit::Kind::input || gate.left < epsilon) continue;
    gate = gate.left == epsilon ? Circuit::Gate{Circuit::Kind::falsity} : Circuit::Gate{gate.kind, gate.left - 1};
  }
  automaton.atoms.erase(automaton.atoms.begin() + atom);
  automaton.atom_places.erase(automaton.atom_places.begin() + atom);
  return automaton;
}

}  // namespace lcp
