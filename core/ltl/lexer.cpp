#include "ltl/lexer.hpp"

#include <algorithm>
#include <utility>

#include "ltl/advice.hpp"
#include "ltl/parser.hpp"
#include "ltl/spellings.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp {

Token Lexer::next() {
  skip_spaces();
  const std::size_t begin = position_;
  Token token = read_token();
  if (token.kind == Token::Kind::op) token.window = read_window(token.op);
  token.begin = begin;
  token.end = position_;
  latest_ = token;
  return token;
}

Place Lexer::place_of(std::size_t begin, std::size_t end) const { return place_in(text_, begin, end, "spec"); }

void Lexer::skip_spaces() {
  while (const std::size_t bytes = space_bytes(rest())) position_ += bytes;
}

bool Lexer::skip(std::string_view expected) {
  skip_spaces();
  if (!rest().starts_with(expected)) return false;
  position_ += expected.size();
  return true;
}

Token Lexer::take(Operator op, std::size_t bytes) {
  position_ += bytes;
  return {Token::Kind::op, op};
}

Token Lexer::take_label(std::string label, std::size_t bytes) {
  position_ += bytes;
  return {Token::Kind::op, Operator::label, std::move(label)};
}

Token Lexer::read_token() {
  if (rest().empty()) return {Token::Kind::end};
  if (auto condition = latest_.awaits_operand() ? condition_at(position_) : std::nullopt)
    return take_label(std::move(condition->name), condition->bytes);
  if (skip("(")) return {Token::Kind::open};
  if (skip(")")) return {Token::Kind::close};
  if (const auto symbol = leading_symbol(rest())) return take(symbol->op, symbol->text.size());
  if (quote_bytes(rest()) > 0) return read_quoted();
  const std::string_view word = rest().substr(0, word_bytes(rest()));
  if (!word.empty()) return latest_.awaits_operand() ? read_operand_word(word) : read_infix_word(word);
  advise_at(position_, latest_);
  const std::size_t bytes = std::max<std::size_t>(1, character_bytes(rest()));
  fail(in_quotes(rest().substr(0, bytes)) + " has no meaning here. A label that holds it needs quotes.", position_,
       position_ + bytes);
}

Token Lexer::read_quoted() {
  const auto is_single = [](std::string_view text) {
    return text.starts_with("'") || text.starts_with("‘") || text.starts_with("’");
  };
  const std::string_view text = rest();
  const auto closes = [&](std::string_view tail) {
    if (text[0] == '"') return tail[0] == '"';
    return quote_bytes(tail) > 0 && is_single(tail) == is_single(text);
  };
  std::string label;
  for (std::size_t at = quote_bytes(text); at < text.size(); ++at) {
    if (closes(text.substr(at))) {
      const std::size_t bytes = at + quote_bytes(text.substr(at));
      if (label.empty()) fail("These quotes hold no label.", position_, position_ + bytes);
      if (vocabulary_ != nullptr && !vocabulary_->knows(label)) reject_label(label, bytes, false);
      return take_label(label, bytes);
    }
    if (text[at] == '\\' && at + 1 < text.size()) ++at;
    label += text[at];
  }
  fail("This quotation mark is never closed.", position_, position_ + quote_bytes(text));
}

Token Lexer::read_operand_word(std::string_view word) {
  const auto op = word_operator(word);
  const std::size_t prefix_letters = count_prefix_letters(word);
  if (is_label(word)) {
    // With a label named G, `G G` still has one reading: a label is never followed by an operand.
    const bool could_be_prefix = (op && is_prefix(*op)) || prefix_letters == word.size();
    if (!could_be_prefix || !operand_follows(position_ + word.size()))
      return take_label(std::string(word), word.size());
  }
  if (op) return take(*op, word.size());
  const bool touches = vocabulary_ == nullptr ? word.size() > 1 && !is_digit(word[1]) : hides_operand(word);
  if (prefix_letters > 0 && touches) return take(*word_operator(word.substr(0, 1)), 1);
  if (vocabulary_ != nullptr) {
    advise_at(position_, latest_);
    reject_label(word, word.size(), true);
  }
  return take_label(std::string(word), word.size());
}

Token Lexer::read_infix_word(std::string_view word) {
  if (const auto op = word_operator(word)) return take(*op, word.size());
  const auto letter = word_operator(word.substr(0, 1));
  if (letter && is_infix(*letter) && !is_label(word) && (vocabulary_ == nullptr || hides_operand(word))) {
    return take(*letter, 1);
  }
  return take_label(std::string(word), word.size());
}

std::optional<TimeWindow> Lexer::read_window(Operator op) {
  if (op < Operator::next || op > Operator::strong_release) return std::nullopt;
  const std::size_t token_end = position_;
  skip_spaces();
  const std::size_t begin = position_;
  TimeWindow window{0, 0};
  const bool another_operator = leading_symbol(rest()).has_value();
  const bool bracketed = !another_operator && skip("[");
  if (bracketed) {
    window.first = read_bound();
    window.last = skip(":") || skip("..") || skip(",") ? read_bound() : window.first;
    if (!skip("]")) fail("This time bound lacks its closing ']'.", begin, position_);
  } else if (!another_operator && (skip("<=") || skip("≤"))) {
    window.last = read_bound();
  } else if (!another_operator && skip("<")) {
    window.last = read_bound();
    if (window.last-- == 0) fail("No step comes before step 0.", begin, position_);
  } else {
    position_ = token_end;
    return std::nullopt;
  }
  if (window.first > window.last) fail("This time bound ends before it begins.", begin, position_);
  if (op == Operator::next && (!bracketed || window.first != window.last)) {
    fail("X takes one number, as in X[3]. For a range of steps, use F or G.", begin, position_);
  }
  if (op > Operator::until) fail("Only X, F, G and U take a time bound.", begin, position_);
  return window;
}

Index Lexer::read_bound() {
  skip_spaces();
  const std::size_t begin = position_;
  std::size_t value = 0;
  for (; !rest().empty() && is_digit(rest()[0]); ++position_) {
    value = std::min(10 * value + static_cast<std::size_t>(rest()[0] - '0'), limit::time_bound + 1);
  }
  if (position_ == begin) {
    fail("A whole number of steps belongs here, as in F[0:5] or F<=5. Only round brackets group a formula.", begin,
         begin + 1);
  }
  if (value > limit::time_bound) refuse_time_bound(place_of(begin, position_));
  return static_cast<Index>(value);
}

std::optional<Vocabulary::Condition> Lexer::condition_at(std::size_t position) const {
  return vocabulary_ != nullptr && vocabulary_->condition_at ? vocabulary_->condition_at(text_, position, false)
                                                             : std::nullopt;
}

bool Lexer::is_label(std::string_view word) const { return vocabulary_ != nullptr && vocabulary_->has_label(word); }

bool Lexer::operand_follows(std::size_t position) const {
  std::string_view tail = text_.substr(position);
  while (const std::size_t bytes = space_bytes(tail)) tail.remove_prefix(bytes);
  if (tail.empty() || tail[0] == ')') return false;
  if (const auto symbol = leading_symbol(tail)) return !is_infix(symbol->op);
  const std::string_view word = tail.substr(0, word_bytes(tail));
  const auto op = word_operator(word);
  if (!op || !is_infix(*op)) return true;
  // In `F U`, a label named U is the operand; in `F U a` it is the operator.
  tail.remove_prefix(word.size());
  while (const std::size_t bytes = space_bytes(tail)) tail.remove_prefix(bytes);
  const auto symbol = leading_symbol(tail);
  return is_label(word) && (tail.empty() || tail[0] == ')' || (symbol && is_infix(symbol->op)));
}

/// Whether what follows the word's first letter is prefix operators and at most one label or constant.
bool Lexer::hides_operand(std::string_view word) const {
  const std::size_t last_cut = 1 + count_prefix_letters(word.substr(1));
  for (std::size_t cut = 1; cut <= last_cut; ++cut) {
    const std::string_view tail = word.substr(cut);
    if (tail.empty() || is_label(tail) || tail == "true" || tail == "false") return true;
    if (cut == last_cut && condition_at(position_ + cut)) return true;
  }
  return false;
}

void Lexer::reject_label(std::string_view word, std::size_t bytes, bool may_have_prefix) const {
  // `Fgaol` is a misspelt `goal` after F, and `Gaol` a misspelt `Goal`.
  std::size_t best_cut = 0;
  std::size_t least = word.size();
  constexpr std::size_t most_cuts = 16;  // Each compares the rest with all labels.
  const std::size_t last_cut = may_have_prefix ? std::min<std::size_t>(count_prefix_letters(word), most_cuts) : 0;
  for (std::size_t cut = 0; cut <= last_cut; ++cut) {
    const std::string_view tail = word.substr(cut);
    const auto label = near_word(tail, vocabulary_->labels);
    const bool is_lookalike = tail.size() > 1 && vocabulary_->lookalike && vocabulary_->lookalike(tail);
    const std::size_t distance = is_lookalike ? 0 : label ? edit_distance(tail, *label) : least;
    if (distance >= least) continue;
    best_cut = cut;
    least = distance;
  }
  Diagnostic diagnostic = unknown_label(word.substr(best_cut), *vocabulary_);
  diagnostic.place = place_of(position_ + best_cut, position_ + bytes);
  throw InputError(diagnostic);
}

void Lexer::advise_at(std::size_t position, const Token& before) const {
  if (const auto advice = advise(text_, position, before, vocabulary_)) throw InputError(*advice);
}

void Lexer::fail(const std::string& message, std::size_t begin, std::size_t end) const {
  throw InputError({message, place_of(begin, end)});
}

}  // namespace lcp
