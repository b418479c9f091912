#pragma once

#include <string_view>
#include <vector>

#include "learn/sample_log.hpp"

namespace lcp {

/// A CSV log with the columns `state`, `action`, `next state` and perhaps `count`, or with just three and no header.
/// Equal rows are summed.
Log read_log(std::string_view bytes, Warnings& warnings);

}  // namespace lcp
