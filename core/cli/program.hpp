#pragma once

#include <string>
#include <vector>

#include "cli/console.hpp"

namespace lcp {

/// The `lcp` program. `words` leave out its name. Returns the exit status.
int run_program(const std::vector<std::string>& words, Streams streams);

}  // namespace lcp
