#pragma once

#include <optional>

#include "solve/chains/elimination.hpp"
#include "solve/chains/incomplete_elimination.hpp"

namespace lcp {

/// Solves one chain (see chain_values.hpp) in the quickest way that works, and keeps its factors for the next rewards.
/// Incomplete elimination is tried first. Where it fails, iteration with two-sided bounds races whole elimination.
class ClosedChain {
 public:
  explicit ClosedChain(Mdp chain) : chain_(std::move(chain)) {}

  std::size_t factor_entries() const;
  ChainValues solve(const Values& rewards, double tolerance, Progress& progress);
  /// Nothing unless incomplete elimination works.
  std::optional<ChainVisits> visits(Values starts, Progress& progress);

  static constexpr std::size_t most_factor_entries = 100'000'000;

 private:
  bool has_incomplete(Progress& progress);
  std::optional<ChainValues> iterate_or_eliminate(const Values& rewards, Progress& progress);
  double sweeps_per_planning() const;

  Mdp chain_;
  bool has_tried_incomplete_ = false;
  std::optional<IncompleteElimination> incomplete_;
  bool planned_ = false;
  std::optional<EliminationTree> tree_;
  std::optional<Elimination> elimination_;
};

}  // namespace lcp
