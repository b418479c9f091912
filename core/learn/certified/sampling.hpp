#pragma once

#include "learn/certified/walker.hpp"

namespace lcp {

/// Gets the certified method its samples, within the budget, by whichever access there is.
class Sampling {
 public:
  Sampling(const LearningProblem& problem, Progress& progress);

  bool has_budget() const { return problem_.options.samples || problem_.options.samples_per_pair; }
  std::uint64_t samples_left() const { return last_sample_ - problem_.counts.total(); }
  std::uint64_t most_per_pair() const { return problem_.options.samples_per_pair.value_or(limit::samples); }

  /// Tries each untried pair so often. Episodes do that along the way, and here only make sure of a start.
  void explore(std::uint64_t draws);
  /// Returns whether it got any. Episodes take other steps in between, and may not get to all.
  bool draw(std::vector<PairRequest> requests);
  /// For a start that is not known: keeps the resets in step with the samples. Returns whether it made any.
  bool draw_starts();

  /// Whether episodes have long failed to get where samples are wanted.
  bool is_stuck() const;

 private:
  const LearningProblem& problem_;
  Progress& progress_;
  std::optional<Walker> walker_;
  std::uint64_t last_sample_;
};

}  // namespace lcp
