#pragma once

#include "ltl/property.hpp"
#include "ltl/vocabulary.hpp"
#include "worlds/prism/properties/names.hpp"

namespace lcp::prism {

/// Every property in the text, with PRISM's precedence. Its declarations must be among `names.files`.
std::vector<ListedProperty> read_properties(const Source& source, const Vocabulary& vocabulary, Names names);

}  // namespace lcp::prism
