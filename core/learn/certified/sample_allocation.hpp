#pragma once

#include "learn/certified/gap_attribution.hpp"

namespace lcp {

/// Where up to `budget` new samples should go, among the pairs `in_play`. No pair goes past `most_per_pair` in all.
std::vector<PairRequest> allocate_samples(const GapAttribution& attribution, const Confidence& confidence,
                                          const std::vector<Index>& in_play, std::uint64_t budget,
                                          std::uint64_t most_per_pair);

}  // namespace lcp
