#include "ltl/spellings.hpp"

#include <algorithm>
#include <initializer_list>
#include <string>

#include "support/text.hpp"

namespace lcp {
namespace {

using Op = Operator;

const std::initializer_list<Spelling> symbols = {
    {"!", Op::negation},       {"~", Op::negation},      {"¬", Op::negation},      {"&", Op::conjunction},
    {"&&", Op::conjunction},   {"/\\", Op::conjunction}, {"∧", Op::conjunction},   {"|", Op::disjunction},
    {"||", Op::disjunction},   {"\\/", Op::disjunction}, {"∨", Op::disjunction},   {"^", Op::exclusive_or},
    {"⊕", Op::exclusive_or},   {"->", Op::implication},  {"=>", Op::implication},  {"-->", Op::implication},
    {"→", Op::implication},    {"⇒", Op::implication},   {"<->", Op::equivalence}, {"<=>", Op::equivalence},
    {"<-->", Op::equivalence}, {"↔", Op::equivalence},   {"⇔", Op::equivalence},   {"[]", Op::always},
    {"□", Op::always},         {"◻", Op::always},        {"<>", Op::eventually},   {"◇", Op::eventually},
    {"◊", Op::eventually},     {"⋄", Op::eventually},    {"♢", Op::eventually},    {"○", Op::next},
    {"◯", Op::next},           {"⊤", Op::truth},         {"⊥", Op::falsity},
};

const std::initializer_list<Spelling> letters = {
    {"X", Op::next},    {"F", Op::eventually}, {"G", Op::always},         {"U", Op::until}, {"W", Op::weak_until},
    {"R", Op::release}, {"V", Op::release},    {"M", Op::strong_release}, {"1", Op::truth}, {"0", Op::falsity},
};

const std::initializer_list<Spelling> words = {
    {"true", Op::truth},     {"false", Op::falsity},         {"not", Op::negation},        {"and", Op::conjunction},
    {"or", Op::disjunction}, {"xor", Op::exclusive_or},      {"implies", Op::implication}, {"next", Op::next},
    {"always", Op::always},  {"eventually", Op::eventually}, {"until", Op::until},
};

std::size_t leading_bytes(std::string_view text, std::initializer_list<std::string_view> candidates) {
  for (const std::string_view candidate : candidates) {
    if (text.starts_with(candidate)) return candidate.size();
  }
  return 0;
}

bool is_letter(char character) {
  return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') || character == '_';
}

}  // namespace

std::string_view usual_spelling(Operator op) {
  switch (op) {
    case Op::truth: return "true";
    case Op::falsity: return "false";
    case Op::exclusive_or: return "xor";
    default: break;
  }
  for (const auto& table : {letters, symbols}) {
    for (const Spelling& spelling : table) {
      if (spelling.op == op) return spelling.text;
    }
  }
  return "";
}

std::optional<Spelling> leading_symbol(std::string_view text) {
  std::optional<Spelling> longest;
  for (const Spelling& symbol : symbols) {
    if (text.starts_with(symbol.text) && (!longest || symbol.text.size() > longest->text.size())) longest = symbol;
  }
  return longest;
}

std::optional<Operator> word_operator(std::string_view word) {
  for (const Spelling& letter : letters) {
    if (word == letter.text) return letter.op;
  }
  for (const Spelling& spelling : words) {
    if (word.size() == spelling.text.size() && edit_distance(word, spelling.text) == 0) return spelling.op;
  }
  return std::nullopt;
}

std::size_t count_prefix_letters(std::string_view word) { return std::min(word.find_first_not_of("XFG"), word.size()); }

std::size_t word_bytes(std::string_view text) {
  std::size_t length = 0;
  while (length < text.size()) {
    const std::string_view rest = text.substr(length);
    const std::size_t bytes = character_bytes(rest);
    const bool foreign_letter = bytes > 1 && !leading_symbol(rest) && space_bytes(rest) == 0 &&
                                quote_bytes(rest) == 0 && !rest.starts_with("≤");
    if (!foreign_letter && !is_letter(rest[0]) && !is_digit(rest[0])) break;
    length += bytes;
  }
  return length;
}

std::size_t space_bytes(std::string_view text) {
  return leading_bytes(text, {" ", "\t", "\n", "\r", "\u00A0", "\u2002", "\u2003", "\u2009", "\u200A", "\u200B",
                              "\u202F", "\u3000", "\uFEFF"});
}

std::size_t quote_bytes(std::string_view text) { return leading_bytes(text, {"\"", "“", "”", "„", "'", "‘", "’"}); }

}  // namespace lcp
