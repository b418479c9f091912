#pragma once

#include "support/text.hpp"
#include "worlds/explicit_model.hpp"

namespace lcp {

bool looks_like_drn(std::string_view text);

/// Reads Storm's direct encoding of an MDP or a DTMC. Throws `InputError` or `LimitError`.
ExplicitModel read_drn(std::string_view text, const std::string& path, Warnings& warnings);

}  // namespace lcp
