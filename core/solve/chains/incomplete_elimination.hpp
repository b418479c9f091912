#pragma once

#include <optional>

#include "solve/chains/chain_values.hpp"

namespace lcp {

/// Eliminates a chain's states first to last, without subtraction, and sets unlikely transitions aside where they would
/// fill in the factors. With the states in order of their distance from the end, a run that mostly heads there leaves
/// few transitions, and those set aside are made up for by a few terms of a series.
class IncompleteElimination {
 public:
  /// Nothing if too much fills in all the same.
  static std::optional<IncompleteElimination> of(const Mdp& chain, Progress& progress);

  std::size_t entries() const { return earlier_.state.size() + later_.state.size() + set_aside_.state.size(); }

  /// Nothing if the series converges too slowly. It ends below rounding, or at a share `tolerance` of at most a half.
  std::optional<ChainValues> solve(const Values& rewards, double tolerance, Progress& progress) const;
  /// Of the runs that begin with the weights `starts`.
  std::optional<ChainVisits> visits(Values starts, Progress& progress) const;

 private:
  class Eliminator;

  struct SparseRows {
    std::vector<Index> first = {0};
    std::vector<Index> state;
    Values weight;

    IndexRange operator[](Index row) const { return {first[row], first[row + 1]}; }
    double dot(Index row, const Values& values) const;
    void spread(Index row, double mass, Values& masses) const;
  };

  /// Turns rewards into their totals over runs that end at any transition that was set aside.
  void substitute(Values& values) const;
  void next_term(const Values& term, Values& next) const;

  /// By state, until a run from it gets to a later state: how often it is there, and how often in each earlier one.
  Values visits_;
  SparseRows earlier_;
  SparseRows later_;  ///< Where it gets.
  SparseRows set_aside_;
};

}  // namespace lcp
