#include "worlds/prism/scanner.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "ltl/spellings.hpp"
#include "support/text.hpp"

namespace lcp::prism {
namespace {

constexpr bool starts_word(char character) {
  return character == '_' || (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

std::size_t blank_bytes(std::string_view text) {
  if (text.starts_with("//")) return std::min(text.find_first_of("\r\n"), text.size());
  return space_bytes(text);
}

std::size_t number_bytes(std::string_view text) {
  const auto has_digit = [&](std::size_t at) { return at < text.size() && is_digit(text[at]); };
  const auto after_digits = [&](std::size_t at) {
    while (has_digit(at)) ++at;
    return at;
  };
  std::size_t end = after_digits(0);
  if (has_digit(end + 1) && text[end] == '.') end = after_digits(end + 1);
  if (end == 0 || end + 1 >= text.size() || (text[end] != 'e' && text[end] != 'E')) return end;
  const std::size_t exponent = end + (text[end + 1] == '-' || text[end + 1] == '+' ? 2 : 1);
  return has_digit(exponent) ? after_digits(exponent) : end;
}

std::pair<Scanner::Kind, std::size_t> leading_token(std::string_view text) {
  using Kind = Scanner::Kind;
  if (text.empty()) return {Kind::end, 0};
  if (starts_word(text[0])) {
    std::size_t end = 1;
    while (end < text.size() && (starts_word(text[end]) || is_digit(text[end]))) ++end;
    return {Kind::word, end};
  }
  if (const std::size_t bytes = number_bytes(text)) return {Kind::number, bytes};
  if (text[0] == '"') {
    const std::size_t close = text.find_first_of("\"\r\n", 1);
    if (close != std::string_view::npos && text[close] == '"') return {Kind::quoted, close + 1};
  }
  // The first two belong to tasks, within which conditions are read.
  for (const std::string_view symbol : {"<->", "<>", "<=>", "<=", ">=", "!=", "=>", "->", ".."}) {
    if (text.starts_with(symbol)) return {Kind::symbol, symbol.size()};
  }
  return {Kind::symbol, std::max<std::size_t>(1, character_bytes(text))};
}

}  // namespace

Place Source::place_of(Span span) const { return place_in(text, span.begin, span.end, path); }

void Source::fail(Span span, const std::string& message) const { throw InputError({message, place_of(span)}); }

Scanner::Scanner(const Source& source, std::size_t position)
    : source_(&source), span_{position, position}, taken_end_(position) {
  scan();
}

void Scanner::scan() {
  std::size_t begin = span_.end;
  while (const std::size_t bytes = blank_bytes(source_->text.substr(begin))) begin += bytes;
  const auto [kind, bytes] = leading_token(source_->text.substr(begin));
  kind_ = kind;
  span_ = {begin, begin + bytes};
}

Scanner Scanner::next() const {
  Scanner later = *this;
  later.take();
  return later;
}

std::string_view Scanner::take() {
  const std::string_view taken = text();
  taken_end_ = span_.end;
  scan();
  return taken;
}

bool Scanner::skip(std::string_view word_or_symbol) {
  if (!at(word_or_symbol)) return false;
  take();
  return true;
}

void Scanner::expect(std::string_view word_or_symbol) {
  if (skip(word_or_symbol)) return;
  // The next token is often on a later line, where nothing is wrong.
  if (word_or_symbol == ";" && (kind_ != Kind::symbol || at("[")))
    throw InputError({"A ';' is missing here.", source_->place_of({taken_end_, taken_end_}), ";"});
  fail_for_lack_of(in_quotes(word_or_symbol));
}

std::string Scanner::take_name(const std::string& what) {
  if (kind_ != Kind::word || is_keyword(text())) fail_for_lack_of(what);
  return std::string(take());
}

std::string Scanner::take_quoted(const std::string& what) {
  if (kind_ != Kind::quoted || text().size() == 2) fail_for_lack_of(what + " in straight double quotes");
  const std::string_view quoted = take();
  return std::string(quoted.substr(1, quoted.size() - 2));
}

void Scanner::fail_for_lack_of(const std::string& what) const {
  if (kind_ == Kind::end) source_->fail({taken_end_, taken_end_}, "The text ends where " + what + " should follow.");
  fail("Expected " + what + ", but found " + in_quotes(text()) + ".");
}

bool is_keyword(std::string_view word) {
  constexpr std::array<std::string_view, 20> keywords = {
      "bool",   "const", "double", "dtmc",  "endinit", "endmodule", "endrewards", "false",  "formula", "func",
      "global", "init",  "int",    "label", "max",     "mdp",       "min",        "module", "rewards", "true"};
  return std::find(keywords.begin(), keywords.end(), word) != keywords.end();
}

}  // namespace lcp::prism
