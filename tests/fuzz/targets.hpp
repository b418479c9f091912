#pragma once

#include <string>
#include <string_view>

namespace lcp::testing {

/// Gives the bytes to the parser that `target` names, and uses what it reads. Returns false if they are refused with a
/// message. Any other exception is a fault.
bool try_input(const std::string& target, std::string_view bytes);

}  // namespace lcp::testing
