#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ltl/syntax.hpp"

namespace lcp {

/// A task as it was read: a formula, or someone else's automaton.
struct Task {
  std::optional<Syntax> formula;
  std::string reading;
  std::vector<std::string> labels;  ///< In order of first use.
};

}  // namespace lcp
