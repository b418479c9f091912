#include "session/curves.hpp"

#include <algorithm>
#include <numeric>

namespace lcp {

CurvePoint summarise_seeds(double budget, std::vector<double> values) {
  std::sort(values.begin(), values.end());
  const std::size_t tail = values.size() / 10;
  return {budget, std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size()), values[tail],
          values[values.size() - 1 - tail]};
}

}  // namespace lcp
