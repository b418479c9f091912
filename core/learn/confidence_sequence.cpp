#include "learn/confidence_sequence.hpp"

#include <cmath>
#include <numbers>

#include "support/portable_math.hpp"

namespace lcp {
namespace {

/// The Kullback-Leibler divergence of Bernoulli(p) from Bernoulli(`frequency`).
double divergence(double frequency, double p) {
  const double gap = frequency - p;
  const double of_hits = frequency > 0 ? frequency * portable_log1p(gap / p) : 0;
  return of_hits + (frequency < 1 ? (1 - frequency) * portable_log1p(-gap / (1 - p)) : 0);
}

/// Bisects towards `outside`, and ends on its side. The probabilities that are not ruled out must be an interval.
template <class IsRuledOut>
double boundary(double frequency, double outside, IsRuledOut is_ruled_out) {
  constexpr double precision = 1e-4;  // Of the half-width. Stopping sooner only widens the interval.
  constexpr int most_steps = 100;
  double inside = frequency;
  for (int step = 0; step < most_steps && std::abs(outside - inside) > precision * std::abs(inside - frequency);
       ++step) {
    const double middle = (inside + outside) / 2;
    if (middle == inside || middle == outside) break;
    (is_ruled_out(middle) ? outside : inside) = middle;
  }
  return outside;
}

/// The most by which the logarithm of the Beta(1/2, 1/2) mixture's likelihood falls short of the best fit's. Stirling's
/// series is cut off where that errs on the safe side.
double regret(double hits, double samples) {
  const auto remainder = [](double count) { return count > 0 ? 1 / (24 * count) : std::numbers::ln2 / 2; };
  return portable_log(std::numbers::pi * samples / 2) / 2 + 1 / (12 * samples) + remainder(hits) +
         remainder(samples - hits);
}

// The mixture's likelihood over the true one is a martingale, so by Ville's inequality it ever reaches 1 / alpha with
// probability alpha at most. The regret turns that into a bound on the divergence.
Interval within_radius(double hits, double samples, double log_odds, bool scales_alpha_by_p) {
  const double radius = (log_odds + regret(hits, samples)) / samples;
  const double frequency = hits / samples;
  // With a hit, the divergence plus ln(p) / n is still convex in p.
  const auto is_ruled_out = [&](double p) {
    return divergence(frequency, p) > radius - (scales_alpha_by_p ? portable_log(p) / samples : 0);
  };
  const bool rules_out_small_ones = !scales_alpha_by_p || hits > 1;
  return {rules_out_small_ones ? boundary(frequency, 0, is_ruled_out) : 0, boundary(frequency, 1, is_ruled_out)};
}

}  // namespace

Interval confidence_sequence(double hits, double samples, double log_odds) {
  return within_radius(hits, samples, log_odds, false);
}

Interval joint_confidence_sequence(double hits, double samples, double log_odds) {
  return within_radius(hits, samples, log_odds, true);
}

}  // namespace lcp
