#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ltl/syntax.hpp"
#include "ltl/vocabulary.hpp"
#include "support/error.hpp"

namespace lcp {

/// Reads a task whose atoms must be in the vocabulary. Throws `InputError` or `LimitError`.
Syntax parse_task(std::string_view text, const Vocabulary& vocabulary);

/// Reads a task with no world at hand: a leading X, F or G is always an operator.
Syntax parse_task(std::string_view text);

// The limits of a task, in whatever syntax it is written.
void require_task_length(std::string_view text);
[[noreturn]] void refuse_labels(const Place& place);
[[noreturn]] void refuse_time_bound(const Place& place);

}  // namespace lcp
