#pragma once

#include <string>

#include "session/answer.hpp"

namespace lcp {

/// The policy, stage by stage: as arrows on the map, or as a table.
std::string policy_text(const Answer& answer, const Limits& limits, Progress& progress);

}  // namespace lcp
