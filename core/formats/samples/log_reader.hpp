#pragma once

#include <string_view>
#include <vector>

#include "learn/sample_log.hpp"

namespace lcp {

/// A CSV log with the columns `state`, `action`, `next state` and perhaps `count`, or with just three and no header.
/// Equal rows are summed. If it `describes_world`, more columns give its survey: see docs/own-simulator.md.
Log read_log(std::string_view bytes, Warnings& warnings, bool describes_world = false);

}  // namespace lcp
