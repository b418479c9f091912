#pragma once

#include <string_view>

#include "formats/report/json_parts.hpp"

namespace lcp {

/// What the files that a user gave hold: a world, a task, properties, or several of these. The request is a line of
/// JSON with their names and sizes, and then their bytes.
Json opened_files(std::string_view request);

}  // namespace lcp
