#include "learn/paper/bernstein.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "support/portable_math.hpp"

namespace lcp {

Bernstein::Bernstein(const StateSpace& space, double delta) {
  Index most_actions = 0;
  for (const Index state : indices(space.state_count()))
    most_actions = std::max(most_actions, space.pairs(WorldState{state}).size());
  const double states = space.state_count();
  events_over_delta_ = states * states * most_actions / delta;
}

double Bernstein::radius(double frequency, double samples) const {
  if (samples < 2) return std::numeric_limits<double>::infinity();
  if (std::isinf(samples)) return 0;
  const double odds =
      4 * samples * samples * events_over_delta_;  // With a tiny beta, the theorem's samples overflow it.
  const double log_odds =
      std::isinf(odds) ? 2 * portable_log(samples) + portable_log(4 * events_over_delta_) : portable_log(odds);
  const double xi = log_odds / (samples - 1);
  return std::sqrt(2 * frequency * (1 - frequency) * xi) + 7 * xi / 3;
}

double Bernstein::samples_for(double radius) const {
  // The positive root of 7 zeta^2 / 3 + zeta / sqrt 2 = radius, in the form that does not cancel.
  const double zeta =
      2 * std::min(radius, 1.0) / (1 / std::numbers::sqrt2 + std::sqrt(0.5 + 28 * std::min(radius, 1.0) / 3));
  constexpr double smallest_squarable = 1e-150;
  if (zeta < smallest_squarable) return std::numeric_limits<double>::infinity();
  return std::ceil(2 / (zeta * zeta) * (portable_log(16 * events_over_delta_) - 4 * portable_log(zeta))) + 3;
}

double Bernstein::samples_for_support(double beta) const {
  return std::ceil(5 / beta * (portable_log(100 * events_over_delta_) - 2 * portable_log(beta)));
}

}  // namespace lcp
