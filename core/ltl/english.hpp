#pragma once

#include <string>

#include "ltl/syntax.hpp"

namespace lcp {

/// The task as one sentence. Brackets stay wherever words alone would leave its structure in doubt.
std::string in_english(const Syntax& task);

}  // namespace lcp
