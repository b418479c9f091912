#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "ltl/syntax.hpp"

namespace lcp {

// The characters and words of the task language.

struct Spelling {
  std::string_view text;
  Operator op;
};

std::string_view usual_spelling(Operator op);
/// The longest operator made of symbols that `text` starts with.
std::optional<Spelling> leading_symbol(std::string_view text);
/// The operator or constant that the whole word spells.
std::optional<Operator> word_operator(std::string_view word);

/// How many of `X`, `F` and `G` the word starts with.
std::size_t count_prefix_letters(std::string_view word);
/// The length of the word, of the one space, or of the one quotation mark that `text` starts with; or 0.
std::size_t word_bytes(std::string_view text);
std::size_t space_bytes(std::string_view text);
std::size_t quote_bytes(std::string_view text);

constexpr bool is_digit(char character) { return character >= '0' && character <= '9'; }
constexpr bool is_prefix(Operator op) { return op >= Operator::negation && op <= Operator::always; }
constexpr bool is_infix(Operator op) { return op >= Operator::until; }

}  // namespace lcp
