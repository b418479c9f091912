#pragma once

#include <optional>
#include <vector>

#include "explain/solution.hpp"

namespace lcp {

/// What an agent that is optimal from here on can expect.
struct Prospect {
  double chance = 0;
  std::optional<double> cost = {};  ///< J + lambda g, given success.
};

/// Nothing if the product state cannot occur. A violated task has no chance.
std::optional<Prospect> prospect_of(const Solution& solution, ProductState product_state);

/// By action, the prospect of taking it in a product state that can occur.
std::vector<Prospect> compare_actions(const Solution& solution, ProductState product_state);

}  // namespace lcp
