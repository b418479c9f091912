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

}  // namespace lcp::testing
