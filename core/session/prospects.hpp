#pragma once

#include <optional>
#include <vector>

#include "session/answer.hpp"

namespace lcp {

/// What an agent that is optimal from here on can expect.
struct Prospect {
  double chance = 0;
  std::optional<double> cost = {};  ///< J + lambda g, given success.
};

/// Nothing if the situation cannot occur. A violated task has no chance.
std::optional<Prospect> prospect_of(const Answer& answer, Situation situation);

/// By action, the prospect of taking it in a situation that can occur.
std::vector<Prospect> compare_actions(const Answer& answer, Situation situation);

}  // namespace lcp
