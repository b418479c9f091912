#include "ltl/parser.hpp"

#include <set>
#include <utility>

#include "ltl/lexer.hpp"
#include "ltl/spellings.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

constexpr int loosest = 1;

int binding_strength(Operator op) {
  switch (op) {
    case Operator::equivalence: return loosest;
    case Operator::implication: return 2;
    case Operator::exclusive_or: return 3;
    case Operator::disjunction: return 4;
    case Operator::conjunction: return 5;
    default: return 6;
  }
}

/// Precedence climbing.
class Parser {
 public:
  Parser(std::string_view text, const Vocabulary* vocabulary) : lexer_(text, vocabulary), vocabulary_(vocabulary) {
    require_task_length(text);
    token_ = lexer_.next();
  }

  Syntax parse() {
    if (token_.kind == Token::Kind::end) fail(token_, "The task is empty. Try 'F goal' for 'eventually reach goal'.");
    Syntax task = parse_infix(loosest, 0);
    if (token_.kind == Token::Kind::close) fail(token_, "This ')' closes no '('.");
    if (token_.kind != Token::Kind::end) fail_for_lack_of_operator();
    return task;
  }

 private:
  Token advance() {
    earlier_ = std::exchange(previous_, std::exchange(token_, lexer_.next()));
    return previous_;
  }

  bool at(Operator op) const { return token_.kind == Token::Kind::op && token_.op == op; }

  Syntax parse_infix(int weakest, std::size_t depth) {
    Syntax left = parse_operand(depth);
    while (token_.kind == Token::Kind::op && is_infix(token_.op) && binding_strength(token_.op) >= weakest) {
      Syntax node{token_.op, {}, {}, token_.window};
      node.operands.push_back(std::move(left));
      const bool is_list = at(Operator::conjunction) || at(Operator::disjunction);
      do {
        advance();
        node.operands.push_back(parse_infix(binding_strength(node.op) + (is_list ? 1 : 0), depth + 1));
      } while (is_list && at(node.op));
      left = std::move(node);
    }
    return left;
  }

  Syntax parse_operand(std::size_t depth) {
    if (depth > limit::task_nesting) {
      throw LimitError(
          {"A task may be nested at most " + format_count(limit::task_nesting) + " deep. No option raises this limit.",
           place(token_)});
    }
    if (token_.kind == Token::Kind::open) return parse_bracket(depth);
    if (token_.kind == Token::Kind::end) {
      fail(previous_, "The task ends after " + in_quotes(lexer_.text_of(previous_)) + ", which needs an operand.");
    }
    if (token_.kind == Token::Kind::close || is_infix(token_.op)) {
      lexer_.advise_at(token_.begin, previous_);
      fail(token_, "A label or a formula is missing before " + in_quotes(lexer_.text_of(token_)) + ".");
    }
    const Token token = advance();
    Syntax node{token.op, {}, token.label, token.window};
    if (is_prefix(token.op)) node.operands.push_back(parse_operand(depth + 1));
    if (token.op == Operator::label && labels_used_.insert(token.label).second &&
        labels_used_.size() > limit::task_labels)
      refuse_labels(place(token));
    return node;
  }

  Syntax parse_bracket(std::size_t depth) {
    const Token open = advance();
    Syntax inner = parse_infix(loosest, depth + 1);
    if (token_.kind == Token::Kind::end) {
      const std::string column = std::to_string(place(open).column);
      throw InputError({"A ')' is missing: the '(' in column " + column + " is never closed.",
                        lexer_.place_of(previous_.end, previous_.end), ")"});
    }
    if (token_.kind != Token::Kind::close) fail_for_lack_of_operator();
    advance();
    return inner;
  }

  Place place(const Token& token) const { return lexer_.place_of(token.begin, token.end); }

  [[noreturn]] void fail(const Token& token, const std::string& message) const {
    throw InputError({message, place(token)});
  }

  [[noreturn]] void fail_for_lack_of_operator() const {
    // The label before may be the culprit: `never`, where any word is a label or the world has one of that name.
    if (previous_.op == Operator::label) lexer_.advise_at(previous_.begin, earlier_);
    lexer_.advise_at(token_.begin, previous_);
    const std::string text(lexer_.text_of(token_));
    if (at(Operator::label) && vocabulary_ != nullptr && !vocabulary_->knows(token_.label) &&
        count_prefix_letters(text) == 0 && !near_word(text, vocabulary_->labels))
      fail(token_, in_quotes(text) + " is no operator. One such as '&' or 'U' belongs here.");
    throw InputError(
        {"An operator such as '&' or 'U' is missing before " + in_quotes(text) + ".", place(token_), "& " + text});
  }

  Lexer lexer_;
  const Vocabulary* vocabulary_;
  Token token_;
  Token previous_;
  Token earlier_;
  std::set<std::string> labels_used_;
};

}  // namespace

Syntax parse_task(std::string_view text, const Vocabulary& vocabulary) { return Parser(text, &vocabulary).parse(); }

Syntax parse_task(std::string_view text) { return Parser(text, nullptr).parse(); }

void require_task_length(std::string_view text) {
  if (text.size() <= limit::task_bytes) return;
  throw LimitError(
      {"A task may be at most " + format_count(limit::task_bytes) + " bytes long. No option raises this limit.",
       {"spec"}});
}

void refuse_labels(const Place& place) {
  throw LimitError(
      {"A task may use at most " + format_count(limit::task_labels) + " labels. No option raises this limit.", place});
}

void refuse_time_bound(const Place& place) {
  throw LimitError({"A time bound may be at most " + format_count(limit::time_bound) +
                        " steps. Only a PRISM property with one temporal operator, such as Pmax=? [ F<=5000 \"goal\" "
                        "], may have up to " +
                        format_count(limit::horizon) + ".",
                    place});
}

}  // namespace lcp
