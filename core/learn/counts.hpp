#pragma once

#include <cstdint>
#include <vector>

#include "model/simulator.hpp"

namespace lcp {

/// What was drawn, by pair of world state and action. All automaton states share it.
class Counts {
 public:
  explicit Counts(Index pair_count) : outcomes_(pair_count), samples_(pair_count, 0) {}

  /// Returns whether a successor was new to the pair.
  bool add(Index pair, const std::vector<Outcome>& outcomes);

  /// In order of state.
  const std::vector<Outcome>& outcomes(Index pair) const { return outcomes_[pair]; }
  std::uint64_t samples(Index pair) const { return samples_[pair]; }
  std::uint64_t total() const { return total_; }

  /// The world whose probabilities are the observed frequencies. A pair never drawn has no transitions.
  World estimate(Outline outline) const;

 private:
  std::vector<std::vector<Outcome>> outcomes_;
  std::vector<std::uint64_t> samples_;
  std::uint64_t total_ = 0;
};

}  // namespace lcp
