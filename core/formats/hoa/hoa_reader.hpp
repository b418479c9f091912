#pragma once

#include <string>
#include <string_view>

#include "automata/imported.hpp"

namespace lcp {

bool looks_like_hoa(std::string_view text);

/// Reads one automaton in the Hanoi Omega-Automata format. Throws `InputError` or `LimitError`, about `path`.
ImportedAutomaton read_hoa(std::string_view text, const std::string& path, Warnings& warnings);

}  // namespace lcp
