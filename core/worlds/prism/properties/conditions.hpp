#pragma once

#include "ltl/vocabulary.hpp"
#include "worlds/prism/properties/names.hpp"

namespace lcp::prism {

/// The model's labels and its conditions on variables. It refers to what `names` refers to.
Vocabulary vocabulary_of(Names names);

/// The tokens, with spaces only around logical operators: a condition has one name however it was typed.
std::string tidy_text(const Source& source, Span span);

/// The condition that an atom of that vocabulary names.
Guard compile_condition(const std::string& atom, Scope& scope);

}  // namespace lcp::prism
