#pragma once

#include <cstdint>
#include <vector>

#include "model/simulator.hpp"
#include "support/progress.hpp"

namespace lcp {

/// What was drawn, by pair of world state and action. All automaton states share it.
class Counts {
 public:
  explicit Counts(Index pair_count = 0) : outcomes_(pair_count), samples_(pair_count, 0) {}

  void add(Index pair, const std::vector<Outcome>& outcomes);
  /// Counts resets that led there. They are no samples.
  void add_start(Outcome start);
  /// For a space that has grown.
  void grow_to(Index pair_count);

  /// In order of state.
  const std::vector<Outcome>& outcomes(Index pair) const { return outcomes_[pair]; }
  std::uint64_t samples(Index pair) const { return samples_[pair]; }
  const std::vector<std::uint64_t>& samples_by_pair() const { return samples_; }
  Index pair_count() const { return count_of(samples_); }
  /// How many different transitions have been seen.
  std::size_t transitions() const { return transitions_; }
  std::uint64_t total() const { return total_; }
  /// In order of state. They are counted only where the start is not known.
  const std::vector<Outcome>& starts() const { return starts_; }
  std::uint64_t resets() const { return resets_; }

  /// The world whose probabilities are the observed frequencies. A pair never drawn has no transitions, and a
  /// state has those of its representative.
  World estimate(StateSpace space) const;

 private:
  std::vector<std::vector<Outcome>> outcomes_;
  std::vector<std::uint64_t> samples_;
  std::uint64_t total_ = 0;
  std::size_t transitions_ = 0;
  std::vector<Outcome> starts_;
  std::uint64_t resets_ = 0;
};

struct PairRequest {
  Index pair;
  std::uint64_t count;
};

/// Draws in batches and counts each as it comes, so that little is lost if the simulator fails.
void draw_into(Counts& counts, Simulator& simulator, const std::vector<PairRequest>& requests, Progress& progress);

}  // namespace lcp
