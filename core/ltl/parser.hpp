#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ltl/syntax.hpp"

namespace lcp {

/// Reads a task whose atoms must be among `labels`. Throws `InputError` or `LimitError`.
Syntax parse_task(std::string_view text, const std::vector<std::string>& labels);

/// Reads a task with no world at hand: a leading X, F or G is always an operator.
Syntax parse_task(std::string_view text);

}  // namespace lcp
