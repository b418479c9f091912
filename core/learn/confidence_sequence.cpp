#include "learn/confidence_sequence.hpp"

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
  constexpr double precision = 1e-4;  // Of the half-width. Stopping sooner only widens the interval.
  constexpr int most_steps = 100;
  double inside = frequency;
  for (int step = 0; step < most_steps && std::abs(outside - inside) > precision * std::abs(inside - frequency);
       ++step) {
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

}  // namespace lcp
