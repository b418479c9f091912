#include "learn/certified/sample_allocation.hpp"

#include <queue>

#include "learn/certified/estimate.hpp"

namespace lcp {
namespace {

/// After these the unseen mass shrinks like 1 / n, so that a stage closes most of a gap even where beta is tiny.
constexpr double draws_before_unseen_mass_shrinks = 30;
/// A pair's gap was attributed at its old count, and says little once that has grown by more than this factor.
constexpr double most_growth = 4;
/// The share by which a pair's samples grow before its priority is looked at again.
constexpr double growth_per_step = 0.25;
/// Of a round's samples, one in so many is kept from the policy's supports, so that a better policy can be found...
constexpr std::uint64_t one_in_kept_for_gaps = 20;
/// ...and one in so many goes to the least sampled pairs, in case the attribution is wrong.
constexpr std::uint64_t one_in_spread_evenly = 100;

/// Hands out samples to whichever pair has the highest priority, a step at a time.
class SampleAllocation {
 public:
  SampleAllocation(const Confidence& confidence, Index pair_count, std::uint64_t most_per_pair)
      : confidence_(confidence), given_(pair_count, 0), most_per_pair_(most_per_pair) {}

  double samples(Index pair) const { return static_cast<double>(confidence_[pair].samples + given_[pair]); }

  std::vector<PairRequest> requests() const {
    std::vector<PairRequest> requests;
    for (const Index pair : indices_of(given_)) {
      if (given_[pair] > 0) requests.push_back({pair, given_[pair]});
    }
    return requests;
  }

  /// `step(pair)` is how many to give next, and `priority(pair)` how much each is worth, or 0. Past the least of the
  /// budget, it stops once they are worth `enough` together, or the next far less than those before. Returns what was
  /// spent.
  template <class Step, class Priority>
  std::uint64_t spend(RoundBudget budget, double enough, const std::vector<Index>& pairs, Step step,
                      Priority priority) {
    std::priority_queue<std::pair<double, Index>> queue;
    const auto offer = [&](Index pair) {
      if (priority(pair) > 0 && room(pair) > 0) queue.emplace(priority(pair), pair);
    };
    for (const Index pair : pairs) offer(pair);
    std::uint64_t spent = 0;
    double worth = 0;
    while (spent < budget.most && !queue.empty()) {
      const auto [each, pair] = queue.top();
      if (spent >= budget.least && (worth >= enough || each * static_cast<double>(spent) < budget.least_worth * worth))
        break;
      queue.pop();
      const std::uint64_t amount = std::min(
          {static_cast<std::uint64_t>(std::clamp(step(pair), 1.0, largest_step)), budget.most - spent, room(pair)});
      worth += each * static_cast<double>(amount);
      given_[pair] += amount;
      spent += amount;
      offer(pair);
    }
    return spent;
  }

 private:
  static constexpr double largest_step = 1e18;  // Fits in 64 bits.

  std::uint64_t room(Index pair) const {
    return most_per_pair_ - std::min(most_per_pair_, confidence_[pair].samples + given_[pair]);
  }

  const Confidence& confidence_;
  std::vector<std::uint64_t> given_;
  std::uint64_t most_per_pair_;
};

}  // namespace

std::vector<PairRequest> allocate_samples(const GapAttribution& attribution, const Confidence& confidence,
                                          const std::vector<Index>& in_play, RoundBudget budget,
                                          std::uint64_t most_per_pair) {
  SampleAllocation allocation(confidence, count_of(attribution.gap), most_per_pair);
  const auto had = [&](Index pair) { return static_cast<double>(confidence[pair].samples); };
  Values by_successors;
  const auto needs = [&](Index pair) {
    const Index seen = count_of(confidence[pair].seen);
    while (by_successors.size() <= seen) by_successors.push_back(confidence.draws_for_support(count_of(by_successors)));
    return by_successors[seen];
  };
  const auto to_stage_end = [&](Index pair) {
    return std::min(needs(pair), budget.stage_growth * (had(pair) + 1) - 1) - allocation.samples(pair);
  };

  // First the unknown supports that the policy takes, as nothing about its value is proved without them.
  const std::uint64_t for_supports = budget.most - budget.most / one_in_kept_for_gaps;
  std::uint64_t spent = allocation.spend(
      {for_supports, for_supports}, infinity, in_play, to_stage_end,
      [&](Index pair) { return to_stage_end(pair) > 0 ? attribution.exposure[pair] / (had(pair) + 1) : 0; });
  const bool value_is_unbounded = spent > 0;  // Narrower boxes are then of no use.
  if (value_is_unbounded)
    budget.most = std::min(budget.most, spent + std::max(budget.least / 2, spent / one_in_kept_for_gaps));

  // Then by the gap that a sample closes. An unknown support's goes all at once, and a box narrows like 1 / sqrt(n).
  const auto awaits_support = [&](Index pair) { return !confidence.has_known_support(pair) && confidence.beta() > 0; };
  const auto step = [&](Index pair) {
    return awaits_support(pair) ? to_stage_end(pair) : allocation.samples(pair) * growth_per_step;
  };
  const auto gap_closed = [&](Index pair) {
    if (awaits_support(pair)) {
      const double to_close =
          std::min(needs(pair) - had(pair), budget.stage_growth * (had(pair) + draws_before_unseen_mass_shrinks));
      return to_stage_end(pair) > 0 ? attribution.gap[pair] / to_close : 0;
    }
    const double samples = allocation.samples(pair) + 1;
    if (value_is_unbounded || samples >= most_growth * (had(pair) + 1) || is_exact(confidence[pair])) return 0.0;
    return attribution.gap[pair] * std::sqrt((had(pair) + 1) / samples) / (2 * samples);
  };
  const std::uint64_t left = budget.most - spent;
  spent += allocation.spend(
      {budget.least - std::min(budget.least, spent), left - left / one_in_spread_evenly, budget.least_worth},
      attribution.excess, in_play, step, gap_closed);

  // Last the least sampled, so that in the limit none is starved. They get all only if nothing else asks for any.
  const std::uint64_t spare =
      spent == 0 ? budget.most : std::min(budget.most - spent, 1 + spent / one_in_spread_evenly);
  const auto doubling = [&](Index pair) { return allocation.samples(pair); };
  allocation.spend({spare, spare}, infinity, in_play, doubling,
                   [&](Index pair) { return is_exact(confidence[pair]) ? 0 : 1 / (1 + allocation.samples(pair)); });
  return allocation.requests();
}

}  // namespace lcp
