#pragma once

#include "ltl/syntax.hpp"
#include "ltl/vocabulary.hpp"
#include "worlds/prism/properties/names.hpp"

namespace lcp::prism {

/// A path formula as a task. Its conditions on variables become atoms, and a property file's labels are written out.
Syntax read_path(const Expression& formula, const Source& source, const Vocabulary& vocabulary, Names names);

}  // namespace lcp::prism
