#include "learn/certified/proof/confidence.hpp"

#include <algorithm>
#include <cmath>

#include "support/portable_math.hpp"

namespace lcp {
namespace {

/// The Kullback-Leibler divergence of Bernoulli(p) from Bernoulli(`frequency`).
double divergence(double frequency, double p) {
  const double gap = frequency - p;
  const double of_hits = frequency > 0 ? frequency * portable_log1p(gap / p) : 0;
  return of_hits + (frequency < 1 ? (1 - frequency) * portable_log1p(-gap / (1 - p)) : 0);
}

/// Bisects towards `outside`, and ends on its side.
double boundary(double frequency, double outside, double radius) {
  double inside = frequency;
  for (int step = 0; step < 100 && std::abs(outside - inside) > 1e-4 * std::abs(inside - frequency); ++step) {
    const double middle = (inside + outside) / 2;
    if (middle == inside || middle == outside) break;
    (divergence(frequency, middle) <= radius ? inside : outside) = middle;
  }
  return outside;
}

}  // namespace

// The Beta(1/2, 1/2) mixture's likelihood over the true one is a martingale, so by Ville's inequality it ever reaches
// 1 / alpha with probability alpha at most. The mixture is within a factor 2 sqrt(n) of the best fit (Krichevsky and
// Trofimov), which turns that into a bound on the divergence.
Interval confidence_sequence(double hits, double samples, double log_odds) {
  const double radius = (log_odds + portable_log(2 * std::sqrt(samples))) / samples;
  return {boundary(hits / samples, 0, radius), boundary(hits / samples, 1, radius)};
}

// Half of delta covers the intervals and half the supports. Each half is shared among all possible transitions, of
// which a pair has 1 / beta at most.
Confidence::Confidence(const StateSpace& space, double beta, double delta) : beta_(beta), rows_(space.pair_count()) {
  double successors = std::floor(1 / beta + 1e-9);
  if (space.is_complete) successors = std::min<double>(successors, space.state_count());
  log_odds_ = portable_log(2 * successors * space.pair_count() / delta);
  draws_for_support_ = successors == 1 ? 1 : std::ceil(log_odds_ / -portable_log1p(-beta));
}

double Confidence::doubt(Index pair) const {
  double doubt = has_known_support(pair) ? 0 : 1;
  double factor = 1 - beta_;
  for (std::uint64_t left = rows_[pair].samples; left > 0; left /= 2, factor *= factor)
    doubt *= left % 2 == 1 ? factor : 1;
  return doubt;
}

bool Confidence::update_row(Row& row, const std::vector<Outcome>& outcomes, std::uint64_t samples) const {
  const bool was_settled = row.unseen == 0;
  if (was_settled && outcomes.size() > row.seen.size()) return false;
  // The slack forgives a beta that rounding left a hair above the world's rarest transition.
  const double least = beta_ * (1 - 1e-12);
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
  for (const Interval interval : row.seen) row.room -= interval.lower;
  double most = row.unseen;
  for (const Interval interval : row.seen) most += interval.upper;
  return most >= 1 - 1e-12;
}

// A frequency is within its interval, but for one below beta.
World Confidence::plausible_estimate(const Counts& counts, const StateSpace& space) const {
  World world = counts.estimate(space);
  for (const Index state : indices(space.state_count())) {
    Index own_pair = space.pairs(WorldState{state}).first;
    for (const Index pair : space.pairs(space.representative(WorldState{state}))) {
      const std::vector<Interval>& seen = rows_[pair].seen;
      double* const chances = world.dynamics.probability.data() + world.dynamics.transitions(own_pair++).first;
      double lacking = 0;
      double spare = 0;
      for (const Index outcome : indices_of(seen)) {
        lacking += std::max(0.0, seen[outcome].lower - chances[outcome]);
        spare += std::max(0.0, chances[outcome] - seen[outcome].lower);
      }
      if (lacking == 0) continue;
      const double kept = lacking < spare ? 1 - lacking / spare : 0;
      for (const Index outcome : indices_of(seen))
        chances[outcome] = seen[outcome].lower + kept * std::max(0.0, chances[outcome] - seen[outcome].lower);
    }
  }
  return world;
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
