#pragma once

#include <optional>
#include <string_view>

#include "ltl/token.hpp"
#include "ltl/vocabulary.hpp"
#include "support/error.hpp"

namespace lcp {

// What people mean by things that are not in the task language. It is asked only about a task that cannot be read, so
// it changes the meaning of none.

/// What was probably meant at `position`, where the task cannot go on after the token `before`. There is a replacement
/// only if the words have one reading. `vocabulary` may be null.
std::optional<Diagnostic> advise(std::string_view task, std::size_t position, const Token& before,
                                 const Vocabulary* vocabulary);

/// For a name that is no label: what it is instead, or the label that is near, or else the labels. It has no place.
Diagnostic unknown_label(std::string_view name, const Vocabulary& vocabulary);

}  // namespace lcp
