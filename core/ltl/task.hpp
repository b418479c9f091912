#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ltl/property.hpp"

namespace lcp {

/// A task as it was read: a formula, or someone else's automaton.
struct Task {
  std::optional<Syntax> formula;
  std::string reading;
  std::vector<std::string> labels;  ///< In order of first use.
  /// A PRISM property that asks for more than the best chance. `formula` is then what the policy behind it aims for.
  std::optional<ListedProperty> asked = {};
};

}  // namespace lcp
