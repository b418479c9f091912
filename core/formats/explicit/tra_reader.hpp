#pragma once

#include "support/text.hpp"
#include "worlds/explicit_model.hpp"

namespace lcp {

/// Whether it begins like a `.tra` file of PRISM or of Storm.
bool looks_like_transitions(std::string_view text);

/// One of the files that PRISM exports, or several in one text, each below its heading.
struct ExplicitFile {
  enum class Part { transitions, states, labels, state_rewards, transition_rewards };

  Part first_part;
  NamedText content;
};

/// The transitions come first. Throws `InputError` or `LimitError`.
ExplicitModel read_explicit_files(const std::vector<ExplicitFile>& files, Warnings& warnings);

/// As one text, with the headings that older files lack.
std::string join_explicit_files(const std::vector<ExplicitFile>& files);

}  // namespace lcp
