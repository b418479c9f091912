#pragma once

#include <cstdint>
#include <random>

namespace lcp {

/// Seeded draws that are the same in every build. The standard fixes the engine but not its distributions.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// Uniform between 0 and 1, and never either.
  double uniform();
  /// Uniform among 0 to `count` - 1.
  std::uint32_t below(std::uint32_t count);
  /// Takes time logarithmic in `trials`.
  std::uint64_t binomial(std::uint64_t trials, double probability);

  /// One of the non-empty `items`, whose weights sum to 1.
  template <class Items, class Weight>
  auto pick(const Items& items, Weight weight_of) {
    double left = uniform();
    auto picked = *items.begin();
    for (const auto& item : items) {
      picked = item;
      left -= weight_of(item);
      if (left < 0) break;
    }
    return picked;
  }

 private:
  double normal();
  double gamma(double shape);

  std::mt19937_64 engine_;
};

}  // namespace lcp
