#pragma once

#include <string_view>

#include "session/scenario.hpp"
#include "support/error.hpp"

namespace lcp {

inline constexpr int scenario_version = 1;

/// Reads a scenario file's bytes. Throws `InputError` or `LimitError`. The task is not parsed yet.
Scenario read_scenario(std::string_view bytes, Warnings& warnings);

}  // namespace lcp
