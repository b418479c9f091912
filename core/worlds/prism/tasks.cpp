#include "worlds/prism/tasks.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "ltl/advice.hpp"
#include "ltl/parser.hpp"
#include "ltl/spellings.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp::prism {
namespace {

template <class Predicate>
bool has_part(const Expression& expression, Predicate is_wanted) {
  return is_wanted(expression) || std::any_of(expression.operands.begin(), expression.operands.end(),
                                              [&](const Expression& operand) { return has_part(operand, is_wanted); });
}

/// The tokens, with spaces only around logical operators: a condition has one name however it was typed.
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

/// A condition is a comparison, a name of the model's, or brackets around a Boolean expression that holds a comparison.
/// Other brackets are the task's own, in which labels come before variables.
std::optional<Vocabulary::Condition> condition_at(Model& model, std::string_view text, std::size_t position,
                                                  bool is_whole) {
  const Source source{text, "spec"};
  Scanner scanner(source, position);
  const std::string first(scanner.text());
  if (!model.scope.knows(first) &&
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
  const auto& labels = model.declarations.labels;
  const bool is_plain_name =
      expression.op == Op::name && model.scope.knows(expression.name) &&
      std::none_of(labels.begin(), labels.end(), [&](const auto& label) { return label.name == expression.name; });
  if (!compares && !is_plain_name && !is_whole) return std::nullopt;
  try {
    model.scope.compile(expression, Type::boolean, {source});
  } catch (const InputError& error) {
    // Anything else may yet be read as a task, such as `(x=1 & goal)` or `Fx=1`.
    const bool touches_operator = count_prefix_letters(first) > 0 && !model.scope.knows(first);
    const bool is_meant = (is_comparison(expression.op) || is_plain_name) && !touches_operator && !is_whole;
    if (is_meant || error.diagnostic().place.path != "spec") throw;
    return std::nullopt;
  }
  return Vocabulary::Condition{tidy_text(source, expression.span), scanner.span_from(position).end - position};
}

class PropertyReader {
 public:
  PropertyReader(const Source& source, const Vocabulary& vocabulary, Model* model)
      : source_(source),
        vocabulary_(vocabulary),
        model_(model),
        no_names_(source),
        scope_(model != nullptr ? model->scope : no_names_) {}

  Syntax read(const Expression& expression) {
    if (expression.height > limit::task_nesting) refuse_nesting(source_, expression.span);
    if (expression.op == Op::boolean) return {expression.number != 0 ? Operator::truth : Operator::falsity};
    if (expression.op == Op::temporal) return read_temporal(expression);
    const auto is_label = [&](const Expression& part) {
      return part.op == Op::label ||
             (part.op == Op::name && !scope_.knows(part.name) && vocabulary_.has_label(part.name));
    };
    if (is_label(expression) || (expression.op == Op::name && model_ == nullptr)) return read_label(expression);
    const bool is_condition = model_ != nullptr && !has_part(expression, [&](const Expression& part) {
                                return is_label(part) || part.op == Op::temporal;
                              });
    const Operator op = connective(expression.op);
    if (is_condition || op == Operator::label) return read_condition(expression);
    Syntax task{op};
    for (const Expression& operand : expression.operands) task.operands.push_back(read(operand));
    return task;
  }

 private:
  static Operator connective(Op op) {
    switch (op) {
      case Op::negation: return Operator::negation;
      case Op::conjunction: return Operator::conjunction;
      case Op::disjunction: return Operator::disjunction;
      case Op::implication: return Operator::implication;
      case Op::equivalence: return Operator::equivalence;
      default: return Operator::label;
    }
  }

  Syntax read_label(const Expression& label) const {
    if (vocabulary_.has_label(label.name)) return {Operator::label, {}, label.name};
    Diagnostic diagnostic = unknown_label(label.name, vocabulary_);
    diagnostic.place = source_.place_of(label.span);
    if (!diagnostic.replacement.empty() && diagnostic.replacement[0] != '"')
      diagnostic.replacement = "\"" + diagnostic.replacement + "\"";
    throw InputError(diagnostic);
  }

  Syntax read_condition(const Expression& condition) {
    if (model_ == nullptr) source_.fail(condition.span, "This world has labels, but no variables to calculate with.");
    scope_.compile(condition, Type::boolean, {source_});
    const std::string text = tidy_text(source_, condition.span);
    return {Operator::label, {}, vocabulary_.has_label(text) ? "(" + text + ")" : text};
  }

  Index read_bound(const Expression& bound, int offset) {
    const double steps = scope_.constant_value(bound, Type::integer, {source_}) + offset;
    if (steps < 0) source_.fail(bound.span, "No step comes before step 0.");
    if (steps > limit::time_bound) refuse_time_bound(source_.place_of(bound.span));
    return static_cast<Index>(steps);
  }

  Syntax read_temporal(const Expression& expression) {
    Syntax task{*word_operator(expression.name.substr(0, 1))};
    for (const Index place : indices(is_infix(task.op) ? 2 : 1))
      task.operands.push_back(read(expression.operands[place]));
    if (expression.name.size() == 1) return task;
    if (task.op == Operator::next || task.op == Operator::weak_until)
      source_.fail(expression.span, "Only F, G, U and R take a time bound.");
    if (task.op != Operator::release) return with_bounds(std::move(task), expression);
    return negated(with_bounds({Operator::until, {negated(task.operands[0]), negated(task.operands[1])}}, expression));
  }

  static Syntax negated(const Syntax& task) { return {Operator::negation, {task}}; }

  Syntax with_bounds(Syntax task, const Expression& expression) {
    const std::string kind = expression.name.substr(1);
    const Index last = read_bound(expression.operands.back(), kind == "<" ? -1 : kind == ">" ? 1 : 0);
    if (kind[0] == '>' && has_part(expression.operands[0], [](const Expression& part) {
          return part.name.starts_with("U>") || part.name.starts_with("R>");
        }))
      source_.fail(expression.span,
                   "One U or R with a lower bound cannot stand to the left of another.");  // Each doubles that side.
    if (kind[0] == '>') return from_step(last, std::move(task));
    task.window = {kind == "["   ? read_bound(expression.operands[task.operands.size()], 0)
                   : kind == "=" ? last
                                 : 0,
                   last};
    if (task.window->first > last) source_.fail(expression.span, "This time bound ends before it begins.");
    return task;
  }

  /// An unbounded operator that looks at no step before `first`.
  static Syntax from_step(Index first, Syntax task) {
    if (first == 0) return task;
    Syntax later{Operator::next, {task}, {}, TimeWindow{first, first}};
    if (task.op != Operator::until) return later;
    return {Operator::conjunction, {{Operator::always, {task.operands[0]}, {}, TimeWindow{0, first - 1}}, later}};
  }

  const Source& source_;
  const Vocabulary& vocabulary_;
  Model* model_;
  Scope no_names_;
  Scope& scope_;
};

/// Past the name that a property may have.
Scanner start_of_query(const Source& source) {
  const Scanner scanner(source, 0);
  return scanner.kind() == Scanner::Kind::quoted && scanner.next().at(":") ? scanner.next().next() : scanner;
}

}  // namespace

Vocabulary vocabulary_of(Model& model) {
  Vocabulary vocabulary;
  for (const auto& label : model.declarations.labels) vocabulary.labels.push_back(label.name);
  vocabulary.labels.insert(vocabulary.labels.end(), {"init", "deadlock"});
  vocabulary.condition_at = [&model](std::string_view text, std::size_t position, bool is_whole) {
    return condition_at(model, text, position, is_whole);
  };
  vocabulary.lookalike = [&model](std::string_view word) -> std::optional<Vocabulary::Lookalike> {
    if (model.scope.knows(std::string(word)))
      return {{"begins a condition, such as x=1, but the rest cannot be read."}};
    if (word != "start") return std::nullopt;
    return {{"is not a label.", "init"}};
  };
  return vocabulary;
}

bool looks_like_property(std::string_view text) {
  const Source source{text, "spec"};
  const Scanner query = start_of_query(source);
  const Scanner second = query.next();
  if (query.at("filter")) return second.at("(") && second.next().next().at(",");
  const std::array<std::string_view, 7> queries = {"P", "Pmax", "Pmin", "R", "Rmax", "Rmin", "S"};
  if (std::find(queries.begin(), queries.end(), query.text()) == queries.end()) return false;
  return second.at("{") ||
         (second.kind() == Scanner::Kind::symbol && (second.next().at("?") || second.next().next().at("[")) &&
          !second.at("&") && !second.at("|"));
}

Syntax parse_property(std::string_view text, const Vocabulary& vocabulary, Model* model) {
  require_task_length(text);
  const Source source{text, "spec"};
  Scanner scanner = start_of_query(source);
  if (scanner.at("Pmin"))
    scanner.fail("Only the highest probability is planned for. Pmin=? [ f ] is 1 minus Pmax=? [ !(f) ].");
  const bool asks = scanner.next().at("=") && scanner.next().next().at("?");
  const bool is_chain = model != nullptr && model->declarations.is_markov_chain;
  if (scanner.at("P") && asks && !is_chain)
    throw InputError(
        {"This world has choices, so say which probability: Pmax=?.", source.place_of(scanner.span()), "Pmax"});
  if (!asks || !(scanner.at("Pmax") || scanner.at("P")))
    scanner.fail(
        "Of PRISM's properties, only Pmax=? [ ... ] can be read. For an expected cost, ask that with a reward "
        "structure as the cost.");
  scanner = scanner.next().next().next();
  scanner.expect("[");
  const Expression formula = parse_path_formula(scanner);
  scanner.expect("]");
  scanner.skip(";");
  if (scanner.kind() != Scanner::Kind::end) scanner.fail("A task is one property, but more follows it.");
  Syntax task = PropertyReader(source, vocabulary, model).read(formula);
  if (labels_in(task).size() > limit::task_labels) refuse_labels({"spec"});
  return task;
}

}  // namespace lcp::prism
