#pragma once

#include "formats/json/field.hpp"
#include "session/scenario.hpp"

namespace lcp {

inline constexpr int scenario_version = 1;

/// Reads a scenario's JSON. Throws `InputError` or `LimitError`. The task is not parsed yet.
Scenario read_scenario(const Field& root, Warnings& warnings);

}  // namespace lcp
