#pragma once

#include "learn/certified/proof/interval_mdp.hpp"

namespace lcp {

/// Collects where the gaps between the bounds come from, and turns that into the next samples. It only steers: the
/// bounds hold wherever the samples go.
class Attention {
 public:
  Attention(const Confidence& confidence, Index pair_count)
      : confidence_(confidence), blame_(pair_count, 0), risk_(pair_count, 0) {}

  /// Follows the solution's strategy from `start` (by state; empty for the model's own), and blames each pair for how
  /// much its box lets the values move, times `weight`. Returns the visits by state.
  Values blame(const IntervalSolution& solution, double weight, const Values& start = {});
  void blame_pair(Index pair, double amount) { blame_[pair] += amount; }
  /// The policy takes this unsettled pair. Such pairs come first, as nothing about the policy is proved without them.
  void doubt_pair(Index pair, double visits) { risk_[pair] += visits * confidence_.doubt(pair) + 1e-300; }

  /// Where up to `budget` new samples should go. A share goes to the least sampled of `in_play`, so that
  /// in the limit none is starved. No pair goes past `most_per_pair` in all.
  std::vector<PairRequest> allocate(std::uint64_t budget, const std::vector<Index>& in_play,
                                    std::uint64_t most_per_pair) const;

 private:
  const Confidence& confidence_;
  Values blame_;
  Values risk_;
};

/// By state, the expected visits under the solution's strategy and nature, mildly discounted.
Values visits_under(const IntervalSolution& solution, const Values& start = {});

}  // namespace lcp
