#pragma once

#include <utility>

#include "learn/learner.hpp"

namespace lcp {

/// Draws what a schedule asks for, as far as the budget goes. A budget in all is split evenly among the pairs.
class Sampler {
 public:
  Sampler(const LearningProblem& problem, Progress& progress);

  const Counts& counts() const { return counts_; }

  /// Throws `LimitError` if there is no budget and so many samples of each of `pair_count` pairs cannot be drawn.
  void require_drawable(double samples, std::size_t pair_count) const;
  /// Brings each pair up to `samples`. Returns false if the budget did not allow it.
  bool sample(const std::vector<Index>& pairs, double samples);

  /// Whether a new successor has shown up since the last call.
  bool take_support_change() {
    return std::exchange(known_transitions_, counts_.transitions()) < counts_.transitions();
  }

 private:
  std::uint64_t allowance(Index pair) const;

  Simulator& simulator_;
  const LearnOptions& options_;
  Progress& progress_;
  Counts& counts_;
  std::vector<std::uint64_t> at_hand_;  ///< By pair, before any were drawn.
  std::size_t known_transitions_ = 0;
};

}  // namespace lcp
