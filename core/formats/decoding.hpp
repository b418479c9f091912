#pragma once

#include <string>
#include <string_view>

#include "support/error.hpp"

namespace lcp {

/// A file's bytes as UTF-8. Reads UTF-8 and UTF-16, with or without a byte-order mark, and else Windows-1252, with a
/// warning since that is a guess.
std::string decode_text(std::string_view bytes, Warnings& warnings);

}  // namespace lcp
