#pragma once

#include <string>
#include <vector>

#include "support/index.hpp"

namespace lcp {

enum class AutomatonState : Index { initial = 0, violated = none };

/// One of the label sets that occur in a world.
enum class Letter : Index {};

/// The labels of a world, and the sets of them that occur.
struct Alphabet {
  std::vector<std::string> labels;
  std::vector<std::vector<Index>> letters;  ///< Each is a sorted list of indices into `labels`.

  /// Those of `wanted` that hold in no letter.
  std::vector<std::string> absent_labels(std::vector<std::string> wanted) const {
    for (const std::vector<Index>& letter : letters) {
      for (const Index label : letter) std::erase(wanted, labels[label]);
    }
    return wanted;
  }
};

/// A limit-deterministic Büchi automaton as a table over one world's letters: the form that planners use. If a `Guide`
/// helped to make it, the edges that no run of that world takes lead to `violated`.
struct Automaton {
  struct Edge {
    AutomatonState target = AutomatonState::violated;
    bool accepting = false;

    bool operator==(const Edge&) const = default;
  };

  struct State {
    std::vector<Edge> edges;  ///< By letter.
    std::vector<AutomatonState> jumps;
    bool on_accepting_cycle = false;
    std::string remaining;  ///< What is left to do, as a formula. Empty in large automata.
    bool finished = false;  ///< The task holds whatever labels follow, even such as this world lacks.
  };

  std::vector<State> states;
  /// If that is not known, a chance in a product with it is only a lower bound on the task's.
  bool is_good_for_mdps = true;

  const State& operator[](AutomatonState state) const { return states[index_of(state)]; }
  Edge read(AutomatonState state, Letter letter) const { return (*this)[state].edges[index_of(letter)]; }
};

}  // namespace lcp
