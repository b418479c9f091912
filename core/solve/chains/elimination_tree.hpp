#pragma once

#include <optional>
#include <vector>

#include "model/mdp.hpp"

namespace lcp {

/// The order in which to eliminate a chain's states, and what that will cost. It depends only on which states are
/// neighbours, in either direction.
struct EliminationTree {
  /// Consecutive positions that have nearly the same neighbours when their turn comes.
  struct Front {
    IndexRange pivots;
    Index children = 0;  ///< The fronts that pass their work on to this one: the latest that have not yet done so.
  };

  std::vector<Index> position;  ///< By state. The terminal state comes last.
  std::vector<Front> fronts;    ///< Children before parents.
  std::size_t entries = 0;      ///< Of the factors.
  double multiplications = 0;

  Index size() const { return count_of(position) - 1; }
};

/// The states of a chain (see chain_values.hpp) but the last, in an order that keeps the factors sparse.
std::vector<Index> fill_reducing_order(const Mdp& chain);

/// Nothing if the factors would have more than `most_entries`.
std::optional<EliminationTree> plan_elimination(const Mdp& chain, const std::vector<Index>& order,
                                                std::size_t most_entries);

}  // namespace lcp
