#pragma once

#include "learn/certified/gap_attribution.hpp"

namespace lcp {

/// A round takes more than the least only where that pays.
struct RoundBudget {
  std::uint64_t least;
  std::uint64_t most;
  /// Of the mean worth of the round's samples so far. Below it, the next round will have found better uses.
  double least_worth = 0;
  /// A few draws often show that a pair is of no use, or fix its support early, so an unknown support is sampled in
  /// stages, each this many times the last. Smaller ones waste fewer samples and take more rounds.
  double stage_growth = 0;
};

/// Where new samples should go, among the pairs `in_play`. No pair goes past `most_per_pair` in all.
std::vector<PairRequest> allocate_samples(const GapAttribution& attribution, const Confidence& confidence,
                                          const std::vector<Index>& in_play, RoundBudget budget,
                                          std::uint64_t most_per_pair);

}  // namespace lcp
