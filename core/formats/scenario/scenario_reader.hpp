#pragma once

#include <string_view>

#include "session/scenario.hpp"
#include "support/error.hpp"

namespace lcp {

inline constexpr int scenario_version = 1;

/// Reads the bytes of a scenario file, or of a PRISM model. Throws `InputError` or `LimitError`. The task is not parsed
/// yet.
Scenario read_scenario(std::string_view bytes, Warnings& warnings);

}  // namespace lcp
