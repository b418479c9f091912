#include "support/random.hpp"

#include <cmath>

#include "support/portable_math.hpp"

namespace lcp {

double Random::uniform() { return (static_cast<double>(engine_() >> 12U) + 0.5) * 0x1p-52; }

// The bias of the remainder is below 2^-32.
std::uint32_t Random::below(std::uint32_t count) { return static_cast<std::uint32_t>(engine_() % count); }

// Marsaglia's polar method.
double Random::normal() {
  while (true) {
    const double x = 2 * uniform() - 1;
    const double y = 2 * uniform() - 1;
    const double square = x * x + y * y;
    if (square < 1) return x * std::sqrt(-2 * portable_log(square) / square);
  }
}

// Marsaglia and Tsang's method, for a shape of at least 1.
double Random::gamma(double shape) {
  const double d = shape - 1.0 / 3;
  while (true) {
    const double x = normal();
    const double t = x / std::sqrt(9 * d);
    if (t <= -1) continue;
    const double cube = (1 + t) * (1 + t) * (1 + t);
    // For huge shapes the closed form cancels to noise, so its series takes over.
    const double log_acceptance =
        std::abs(t) < 1e-3 ? 3 * d * t * t * t * t * (t / 5 - 0.25) : x * x / 2 + d * (1 - cube + portable_log(cube));
    if (portable_log(uniform()) < log_acceptance) return d * cube;
  }
}

// Each trial is a uniform number compared with the probability. Their median has a beta distribution, and drawing it
// decides half of the trials at once.
std::uint64_t Random::binomial(std::uint64_t trials, double probability) {
  if (probability <= 0) return 0;
  if (probability >= 1) return trials;
  std::uint64_t successes = 0;
  while (trials > 32) {
    const std::uint64_t rank = trials / 2 + 1;
    const double lower = gamma(static_cast<double>(rank));
    const double upper = gamma(static_cast<double>(trials + 1 - rank));
    const double median = lower / (lower + upper);
    if (median < probability) {
      successes += rank;
      trials -= rank;
      probability = (probability - median) / (1 - median);
    } else {
      trials = rank - 1;
      probability /= median;
    }
  }
  for (; trials > 0; --trials) successes += uniform() < probability ? 1 : 0;
  return successes;
}

}  // namespace lcp
