#include "learn/confidence_sequence.hpp"

#include "helpers/testing.hpp"
#include "support/portable_math.hpp"

namespace lcp::testing {

TEST_CASE("a confidence sequence keeps the truth however often one looks") {
  Random random(1);
  constexpr int paths = 300;
  int escapes = 0;
  for (int path = 0; path < paths; ++path) {
    const double truth = path % 2 == 0 ? 0.5 : 0.02;
    double hits = 0;
    bool escaped = false;
    for (int samples = 1; samples <= 300; ++samples) {
      hits += random.uniform() < truth ? 1 : 0;
      const Interval interval = confidence_sequence(hits, samples, portable_log(5));
      escaped = escaped || truth < interval.lower || truth > interval.upper;
    }
    escapes += escaped ? 1 : 0;
  }
  CHECK(escapes > 0);
  CHECK(escapes <= paths / 5);
  const Interval narrow = confidence_sequence(3e14, 1e15, 5);
  CHECK(narrow.upper - narrow.lower == doctest::Approx(2e-7).epsilon(0.1).scale(0));
}

TEST_CASE("an interval ends just beyond where the exact mixture has become too likely") {
  constexpr double log_odds = 6;
  for (const double samples : {2, 3, 10, 61, 5000}) {
    for (const double hits : {0.0, 1.0, 2.0, std::floor(samples / 3), samples - 1}) {
      const auto log_ratio = [&](double p) {
        return std::lgamma(hits + 0.5) + std::lgamma(samples - hits + 0.5) - std::lgamma(samples + 1) -
               2 * std::lgamma(0.5) - hits * std::log(p) - (samples - hits) * std::log1p(-p);
      };
      if (hits == samples) continue;
      const double upper = confidence_sequence(hits, samples, log_odds).upper;
      CHECK(log_ratio(upper) >= log_odds);
      if (upper < 0.99) CHECK(log_ratio(upper) <= log_odds + 0.1);
      if (hits < 2) continue;
      const Interval joint = joint_confidence_sequence(hits, samples, log_odds);
      for (const double end : {joint.lower, joint.upper}) CHECK(log_ratio(end) >= log_odds - std::log(end));
    }
  }
}

}  // namespace lcp::testing
