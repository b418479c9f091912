#include "support/portable_math.hpp"

#include <cmath>
#include <numbers>

namespace lcp {
namespace {

/// log((1 + s) / (1 - s)) by its power series, for |s| below 0.18.
double log_of_ratio(double s) {
  double sum = 0;
  for (int odd = 23; odd >= 1; odd -= 2) sum = sum * s * s + 1.0 / odd;
  return 2 * s * sum;
}

}  // namespace

double portable_log(double x) {
  if (std::isinf(x)) return x;
  int exponent = 0;
  double mantissa = std::frexp(x, &exponent);
  if (mantissa < std::numbers::sqrt2 / 2) {
    mantissa *= 2;
    --exponent;
  }
  return exponent * std::numbers::ln2 + log_of_ratio((mantissa - 1) / (mantissa + 1));
}

double portable_log1p(double x) { return std::abs(x) < 0.25 ? log_of_ratio(x / (2 + x)) : portable_log(1 + x); }

double portable_cos(double x) {
  double sum = 1;
  for (int power = 32; power > 0; power -= 2) sum = 1 - sum * x * x / (power * (power - 1));
  return sum;
}

}  // namespace lcp
