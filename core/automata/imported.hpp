#pragma once

#include <string>
#include <vector>

#include "automata/automaton.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/progress.hpp"

namespace lcp {

/// Boolean formulas that share their parts. Operands come before the gates that use them.
struct Circuit {
  enum class Kind { falsity, truth, input, negation, conjunction, disjunction };

  struct Gate {
    Kind kind;
    Index left = 0;  ///< For an input, its number.
    Index right = 0;
  };

  std::vector<Gate> gates;

  Index add(Gate gate) {
    gates.push_back(gate);
    return count_of(gates) - 1;
  }
};

/// Someone else's automaton: perhaps nondeterministic, and with any Emerson-Lei acceptance condition.
struct ImportedAutomaton {
  struct Edge {
    Index guard;  ///< A gate of `guards`.
    Index target;
    std::vector<Index> marks;
  };

  struct State {
    std::string name;
    std::vector<Edge> edges;
  };

  std::string title;  ///< It tells automata apart.
  std::vector<std::string> atoms;
  std::vector<Place> atom_places;
  Circuit guards;  ///< Its inputs are the atoms.
  /// The last gate is the condition. Input 2m says that mark m recurs, and 2m + 1 that edges without it do.
  Circuit acceptance;
  std::vector<Index> starts;
  std::vector<State> states;
};

/// A limit-deterministic Büchi automaton over a world's letters, for the same language. If the original is
/// deterministic, it is good for MDPs. If not, it resolves choices no worse than the original, and there is a warning.
Automaton adapt(const ImportedAutomaton& original, const Alphabet& alphabet, const Limits& limits, Progress& progress,
                Warnings& warnings);

}  // namespace lcp
