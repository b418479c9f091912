#include "worlds/prism/properties/conditions.hpp"

#include <algorithm>

#include "ltl/spellings.hpp"

namespace lcp::prism {
namespace {

/// A condition is a comparison, a name of the model's, or brackets around a Boolean expression that holds a comparison.
/// Other brackets are the task's own, in which labels come before variables.
std::optional<Vocabulary::Condition> condition_at(Names names, std::string_view text, std::size_t position,
                                                  bool is_whole) {
  const Source source{text, "spec"};
  Scanner scanner(source, position);
  const std::string first(scanner.text());
  if (!names.scope.knows(first) &&
      (first == "!" || word_operator(first).value_or(Operator::truth) > Operator::label ||
       count_prefix_letters(first) == first.size()) &&
      !is_whole)
    return std::nullopt;
  Expression expression;
  try {
    expression = is_whole ? parse_expression(scanner) : parse_comparison(scanner);
  } catch (const InputError&) {
    return std::nullopt;
  }
  if (is_whole && scanner.kind() != Scanner::Kind::end) return std::nullopt;
  const bool compares =
      has_part(expression, [](const Expression& part) { return is_comparison(part.op) || part.op == Op::conditional; });
  const std::vector<std::string>& labels = names.model->labels;
  const bool is_plain_name = expression.op == Op::name && names.scope.knows(expression.name) &&
                             std::find(labels.begin(), labels.end(), expression.name) == labels.end();
  if (!compares && !is_plain_name && !is_whole) return std::nullopt;
  try {
    names.scope.compile(expression, Type::boolean, {source});
  } catch (const InputError& error) {
    // Anything else may yet be read as a task, such as `(x=1 & goal)` or `Fx=1`.
    const bool touches_operator = count_prefix_letters(first) > 0 && !names.scope.knows(first);
    const bool is_meant = (is_comparison(expression.op) || is_plain_name) && !touches_operator && !is_whole;
    if (is_meant || error.diagnostic().place.path != "spec") throw;
    return std::nullopt;
  }
  return Vocabulary::Condition{tidy_text(source, expression.span), scanner.span_from(position).end - position};
}

}  // namespace

Vocabulary vocabulary_of(Names names) {
  Vocabulary vocabulary{names.model->labels};
  vocabulary.labels.insert(vocabulary.labels.end(), {"init", "deadlock"});
  vocabulary.condition_at = [names](std::string_view text, std::size_t position, bool is_whole) {
    return condition_at(names, text, position, is_whole);
  };
  vocabulary.lookalike = [names](std::string_view word) -> std::optional<Vocabulary::Lookalike> {
    if (names.scope.knows(std::string(word)))
      return {{"begins a condition, such as x=1, but the rest cannot be read."}};
    if (word != "start") return std::nullopt;
    return {{"is not a label.", "init"}};
  };
  return vocabulary;
}

std::string tidy_text(const Source& source, Span span) {
  std::string text;
  for (Scanner scanner(source, span.begin); scanner.span().begin < span.end;) {
    const std::string token(scanner.take());
    const bool is_spaced =
        token == "&" || token == "|" || token == "=>" || token == "<=>" || token == "?" || token == ":";
    text += is_spaced ? " " + token + " " : token;
  }
  return text;
}

Guard compile_condition(const std::string& atom, Scope& scope) {
  const Source source{atom, "spec"};
  Scanner scanner(source, 0);
  return scope.code().guard(scope.compile(parse_expression(scanner), Type::boolean, {source}), {});
}

}  // namespace lcp::prism
