#include "learn/sampler.hpp"

#include <algorithm>
#include <cmath>

#include "support/error.hpp"
#include "support/text.hpp"

namespace lcp {

Sampler::Sampler(Simulator& simulator, const LearnOptions& options, Progress& progress)
    : simulator_(simulator), options_(options), progress_(progress), counts_(simulator.outline().pair_count()) {}

std::uint64_t Sampler::allowance(Index pair) const {
  const std::uint64_t pair_count = simulator_.outline().pair_count();
  const std::uint64_t total = options_.samples.value_or(limit::samples);
  const std::uint64_t share = total / pair_count + (pair < total % pair_count ? 1 : 0);
  return std::min(share, options_.samples_per_pair.value_or(share));
}

void Sampler::require_drawable(double samples, std::size_t pair_count) const {
  if (options_.samples || options_.samples_per_pair || pair_count == 0) return;
  if (samples <= static_cast<double>(allowance(simulator_.outline().pair_count() - 1))) return;
  const std::string asked = std::isfinite(samples) ? format_count(samples) : "more than 1e308";
  throw LimitError(
      {"Here the paper's theorem asks for " + asked + " samples of each of " +
           format_count(static_cast<double>(pair_count)) + " pairs of state and action, and only " +
           format_count(static_cast<double>(limit::samples)) +
           " can be counted in all. Set a budget, as the paper's experiments do: --samples-per-pair 100, say.",
       {"learning"}});
}

bool Sampler::sample(const std::vector<Index>& pairs, double samples) {
  require_drawable(samples, pairs.size());
  const std::vector<Index>& first_pair = simulator_.outline().first_pair;
  bool complete = true;
  for (const Index pair : pairs) {
    const bool affordable = samples <= static_cast<double>(allowance(pair));
    complete = complete && affordable;
    const std::uint64_t wanted = affordable ? static_cast<std::uint64_t>(std::ceil(samples)) : allowance(pair);
    if (wanted <= counts_.samples(pair)) continue;
    const Index state = place_among(first_pair, pair + 1) - 1;
    const auto outcomes =
        simulator_.draw(WorldState{state}, Action{pair - first_pair[state]}, wanted - counts_.samples(pair));
    news_ = counts_.add(pair, outcomes) || news_;
    progress_.advance(100 * outcomes.size());
  }
  return complete;
}

}  // namespace lcp
