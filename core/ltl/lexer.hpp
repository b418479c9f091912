#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ltl/token.hpp"
#include "ltl/vocabulary.hpp"
#include "support/error.hpp"

namespace lcp {

/// Cuts a task into tokens. How a word is cut depends on the world's labels, and on whether an operand is due.
class Lexer {
 public:
  /// Without a vocabulary, any word may be a label.
  Lexer(std::string_view text, const Vocabulary* vocabulary) : text_(text), vocabulary_(vocabulary) {}

  Token next();

  std::string_view text_of(const Token& token) const { return text_.substr(token.begin, token.end - token.begin); }
  Place place_of(std::size_t begin, std::size_t end) const;
  /// Throws if it knows what the text at `position`, which cannot follow the token `before`, was meant to say.
  void advise_at(std::size_t position, const Token& before) const;

 private:
  std::string_view rest() const { return text_.substr(position_); }
  void skip_spaces();
  bool skip(std::string_view expected);
  Token take(Operator op, std::size_t bytes);
  Token take_label(std::string label, std::size_t bytes);

  Token read_token();
  Token read_quoted();
  Token read_operand_word(std::string_view word);
  Token read_infix_word(std::string_view word);
  std::optional<TimeWindow> read_window(Operator op);
  Index read_bound();

  std::optional<Vocabulary::Condition> condition_at(std::size_t position) const;
  bool is_label(std::string_view word) const;
  bool operand_follows(std::size_t position) const;
  bool hides_operand(std::string_view word) const;
  [[noreturn]] void reject_label(std::string_view word, std::size_t bytes, bool may_have_prefix) const;
  [[noreturn]] void fail(const std::string& message, std::size_t begin, std::size_t end) const;

  std::string_view text_;
  const Vocabulary* vocabulary_;
  std::size_t position_ = 0;
  Token latest_;
};

}  // namespace lcp
