#pragma once

#include <string_view>

#include "automata/imported.hpp"

namespace lcp {

bool looks_like_reward_machine(std::string_view text);

/// Reads the text format of Toro Icarte et al. The automaton skips the start's labels, and accepts once the machine has
/// taken an edge of positive reward into a terminal state. Throws `InputError` for any other reward, or `LimitError`.
ImportedAutomaton read_reward_machine(std::string_view text, const std::string& path);

}  // namespace lcp
