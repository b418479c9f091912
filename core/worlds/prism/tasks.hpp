#pragma once

#include <string>
#include <string_view>

#include "ltl/syntax.hpp"
#include "ltl/vocabulary.hpp"
#include "worlds/prism/model.hpp"

namespace lcp::prism {

/// The model's labels and its conditions on variables. It refers to the model.
Vocabulary vocabulary_of(Model& model);

/// Whether the text begins like `Pmax=? [`, or like any other of PRISM's queries.
bool looks_like_property(std::string_view text);

/// Reads `Pmax=? [ ... ]` with PRISM's precedence. `model` is null for a world of another type.
Syntax parse_property(std::string_view text, const Vocabulary& vocabulary, Model* model);

}  // namespace lcp::prism
