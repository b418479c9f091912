#pragma once

#include <vector>

#include "ltl/simplifier.hpp"

namespace lcp {

/// A sum of products as a formula that is easy to read: without parts that others plainly imply, and with the demands
/// that all alternatives share written once.
Formula tidy_sum(std::vector<std::vector<Formula>> alternatives, Simplifier& build);

}  // namespace lcp
