#pragma once

#include <string>
#include <vector>

namespace lcp {

/// A figure over many seeds, at one budget.
struct CurvePoint {
  double budget;
  double mean;
  /// The 10th and 90th percentiles.
  double low;
  double high;
};

struct Curve {
  std::string name;
  std::vector<CurvePoint> points;
};

CurvePoint summarise_seeds(double budget, std::vector<double> values);

}  // namespace lcp
