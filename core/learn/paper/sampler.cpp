#include "learn/paper/sampler.hpp"

#include <algorithm>
#include <cmath>

#include "support/error.hpp"
#include "support/text.hpp"

namespace lcp {

Sampler::Sampler(const LearningProblem& problem, Progress& progress)
    : simulator_(problem.simulator), options_(problem.options), progress_(progress), counts_(problem.counts) {
  for (const Index pair : indices(counts_.pair_count())) at_hand_.push_back(counts_.samples(pair));
}

std::uint64_t Sampler::allowance(Index pair) const {
  const std::uint64_t pair_count = simulator_.space().pair_count();
  const std::uint64_t total = options_.samples.value_or(simulator_.most_samples());
  const std::uint64_t share = at_hand_[pair] + total / pair_count + (pair < total % pair_count ? 1 : 0);
  return std::min(share, options_.samples_per_pair.value_or(share));
}

void Sampler::require_drawable(double samples, std::size_t pair_count) const {
  if (options_.samples || options_.samples_per_pair || pair_count == 0) return;
  if (samples <= static_cast<double>(allowance(simulator_.space().pair_count() - 1))) return;
  const std::string asked = std::isfinite(samples) ? format_count(samples) : "more than 1e308";
  throw LimitError(
      {"Here the paper's theorem asks for " + asked + " samples of each of " +
           format_count(static_cast<double>(pair_count)) + " pairs of state and action, and only " +
           format_count(static_cast<double>(simulator_.most_samples())) +
           " can be drawn in all. Set a budget, as the paper's experiments do: 100 samples for each pair, say. "
           "On the command line, that is --samples-per-pair 100.",
       {"learning"}});
}

bool Sampler::sample(const std::vector<Index>& pairs, double samples) {
  require_drawable(samples, pairs.size());
  std::vector<PairRequest> requests;
  bool complete = true;
  for (const Index pair : pairs) {
    const bool affordable = samples <= static_cast<double>(allowance(pair));
    complete = complete && affordable;
    const std::uint64_t wanted = affordable ? static_cast<std::uint64_t>(std::ceil(samples)) : allowance(pair);
    if (wanted > counts_.samples(pair)) requests.push_back({pair, wanted - counts_.samples(pair)});
  }
  draw_into(counts_, simulator_, requests, progress_);
  return complete;
}

}  // namespace lcp
