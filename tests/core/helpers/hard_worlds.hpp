#pragma once

#include <string>
#include <vector>

#include "support/random.hpp"

namespace lcp::testing {

/// Small random scenarios that aim at one weak point of the certificate's argument.
struct Family {
  std::string name;
  std::string (*scenario)(Random& random);  ///< As JSON.
};

const std::vector<Family>& hard_families();

}  // namespace lcp::testing
