#pragma once

#include <functional>
#include <vector>

#include "automata/bdd.hpp"
#include "automata/imported.hpp"

namespace lcp {

/// By gate, its Boolean function, given those of the inputs.
std::vector<Bdd> functions_of(const Circuit& circuit, BddPool& bdds, const std::function<Bdd(Index)>& input);

/// An edge's marks, in order.
using Marks = std::vector<Index>;

/// One way to be accepted. Its entries are inputs of `ImportedAutomaton::acceptance`.
struct RabinPair {
  std::vector<Index> avoided;  ///< From some time on.
  std::vector<Index> recurring;

  bool allows(const Marks& marks) const;
};

/// Whether an edge with these marks counts for an input of the acceptance condition.
bool counts_for(const Marks& marks, Index input);

/// The ways to be accepted within a strongly connected component whose edges have these sets of marks.
std::vector<RabinPair> ways_to_accept(const Circuit& acceptance, const std::vector<Marks>& edges);

}  // namespace lcp
