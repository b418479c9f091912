#pragma once

#include <string>
#include <vector>

#include "explain/solution.hpp"

namespace lcp {

/// A part of the automaton that is small enough to draw.
struct AutomatonSketch {
  struct Edge {
    AutomatonState from;
    AutomatonState to;
    std::string condition;  ///< On the labels. It may say anything about label sets that the world lacks.
    bool accepting;
    bool jump;
  };

  std::vector<AutomatonState> states;
  std::vector<Edge> edges;
};

/// Up to `most_states` states, the nearest after `centre`, and the edges among them.
AutomatonSketch sketch_automaton(const Solution& solution, AutomatonState centre, Index most_states);

}  // namespace lcp
