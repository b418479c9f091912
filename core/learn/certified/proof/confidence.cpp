#include "learn/certified/proof/confidence.hpp"

#include <algorithm>
#include <cmath>

#include "learn/confidence_sequence.hpp"
#include "support/portable_math.hpp"

namespace lcp {
namespace {

/// Forgives a beta that rounding left a hair above the world's rarest transition, and a sum a hair below 1.
constexpr double rounding_slack = 1e-12;

}  // namespace

// Half of delta covers the intervals and half the supports. Each half is shared among all possible transitions, of
// which a pair has 1 / beta at most.
Confidence::Confidence(const StateSpace& space, double beta, double delta) : beta_(beta), rows_(space.pair_count()) {
  constexpr double rounding_of_quotient = 1e-9;  // Counting a successor too many only widens the intervals.
  double successors = std::floor(1 / beta + rounding_of_quotient);
  if (space.is_complete) successors = std::min<double>(successors, space.state_count());
  log_odds_ = portable_log(2 * successors * space.pair_count() / delta);
  draws_for_support_ = successors == 1 ? 1 : std::ceil(log_odds_ / -portable_log1p(-beta));
}

bool Confidence::update_row(Row& row, const std::vector<Outcome>& outcomes, std::uint64_t samples) const {
  const bool had_known_support = row.unseen == 0;
  if (had_known_support && outcomes.size() > row.seen.size()) return false;
  const double least = beta_ * (1 - rounding_slack);
  row = {{}, 1, samples};
  for (const Outcome outcome : outcomes) {
    Interval interval =
        confidence_sequence(static_cast<double>(outcome.count), static_cast<double>(samples), log_odds_);
    interval.lower = std::max(interval.lower, least);
    if (interval.upper < interval.lower) return false;
    row.seen.push_back(interval);
    row.unseen -= interval.lower;
  }
  if (row.unseen < 0) return false;
  if (row.unseen < least || static_cast<double>(samples) >= draws_for_support_) row.unseen = 0;
  if (row.unseen == 0 && row.seen.size() == 1) row.seen = {{1, 1}};
  double most = row.unseen;
  for (const Interval interval : row.seen) most += interval.upper;
  return most >= 1 - rounding_slack;
}

bool Confidence::update(const Counts& counts) {
  for (const Index pair : indices_of(rows_)) {
    if (counts.samples(pair) != rows_[pair].samples &&
        !update_row(rows_[pair], counts.outcomes(pair), counts.samples(pair)))
      return false;
  }
  return true;
}

}  // namespace lcp
