#pragma once

namespace lcp {

struct Interval {
  double lower;
  double upper;
};

}  // namespace lcp
