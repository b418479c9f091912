#pragma once

#include <string_view>
#include <vector>

#include "session/named_counts.hpp"

namespace lcp {

/// A CSV log with the columns `state`, `action`, `next state` and perhaps `count`, or with just three and no header.
/// Equal rows are summed.
std::vector<NamedCount> read_log(std::string_view bytes, Warnings& warnings);

}  // namespace lcp
