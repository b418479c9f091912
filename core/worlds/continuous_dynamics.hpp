#pragma once

#include <vector>

#include "model/world.hpp"
#include "support/random.hpp"

namespace lcp {

using Point = std::vector<double>;

/// The true system behind a world of bins. A policy sees only the bins, but is run and scored on this.
class ContinuousDynamics {
 public:
  virtual ~ContinuousDynamics() = default;

  virtual Point draw_start(Random& random) const = 0;
  virtual void advance(Point& point, Action action) const = 0;
  virtual WorldState bin_of(const Point& point) const = 0;
};

}  // namespace lcp
