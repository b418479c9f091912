#include "worlds/prism/properties/path_reader.hpp"

#include <algorithm>
#include <utility>

#include "automata/bounded_until.hpp"
#include "ltl/advice.hpp"
#include "ltl/parser.hpp"
#include "ltl/spellings.hpp"
#include "worlds/prism/properties/conditions.hpp"

namespace lcp::prism {
namespace {

class PathReader {
 public:
  /// `parts` counts those of the whole task. `depth` is that of the label whose definition this reads.
  PathReader(const Source& source, const Vocabulary& vocabulary, Names names, std::size_t& parts, std::size_t depth)
      : source_(source), vocabulary_(vocabulary), names_(names), parts_(parts), depth_(depth) {}

  Syntax read_whole(const Expression& expression) {
    height_ = expression.height;
    if (depth_ + height_ > limit::task_nesting) refuse_nesting(source_, expression.span);
    return read(expression);
  }

 private:
  Syntax read(const Expression& expression) {
    if (++parts_ > limit::task_bytes) {
      throw LimitError({"With its labels written out, this has more than " + format_count(limit::task_bytes) +
                            " parts. No option raises this limit.",
                        source_.place_of(expression.span)});
    }
    if (expression.op == Op::boolean) return {expression.number != 0 ? Operator::truth : Operator::falsity};
    if (expression.op == Op::temporal) return read_temporal(expression);
    const auto is_label = [&](const Expression& part) {
      return part.op == Op::label ||
             (part.op == Op::name && !names_.scope.knows(part.name) && vocabulary_.has_label(part.name));
    };
    if (is_label(expression) || (expression.op == Op::name && names_.model == nullptr)) return read_label(expression);
    const bool is_condition = names_.model != nullptr && !has_part(expression, [&](const Expression& part) {
                                return is_label(part) || part.op == Op::temporal;
                              });
    const Operator op = connective(expression.op);
    if (is_condition || op == Operator::label) return read_condition(expression);
    Syntax task{op};
    for (const Expression& operand : expression.operands) task.operands.push_back(read(operand));
    return task;
  }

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

  Syntax write_out(const Declarations::Definition& label, const PropertyFile& file) const {
    const auto has_its_name = [&](const Declarations::Definition& other) { return other.name == label.name; };
    const auto& labels = file.declarations.labels;
    if (vocabulary_.has_label(label.name) || std::count_if(labels.begin(), labels.end(), has_its_name) > 1)
      file.source.fail(label.span, "There already is a label " + in_quotes(label.name) + ".");
    if (has_part(*label.value, [](const Expression& part) { return part.op == Op::temporal; }))
      file.source.fail(label.span, "A label speaks of one state, so it cannot have a temporal operator.");
    if (std::find(open_labels_.begin(), open_labels_.end(), &label) != open_labels_.end())
      file.source.fail(label.span, in_quotes(label.name) + " is defined in terms of itself.");
    PathReader inner(file.source, vocabulary_, names_, parts_, depth_ + height_);
    inner.open_labels_ = open_labels_;
    inner.open_labels_.push_back(&label);
    return inner.read_whole(*label.value);
  }

  Syntax read_label(const Expression& label) const {
    for (const PropertyFile& file : names_.files.all()) {
      for (const Declarations::Definition& defined : file.declarations.labels) {
        if (defined.name == label.name) return write_out(defined, file);
      }
    }
    if (vocabulary_.has_label(label.name)) return {Operator::label, {}, label.name};
    Diagnostic diagnostic = unknown_label(label.name, vocabulary_);
    diagnostic.place = source_.place_of(label.span);
    if (!diagnostic.replacement.empty() && diagnostic.replacement[0] != '"')
      diagnostic.replacement = "\"" + diagnostic.replacement + "\"";
    throw InputError(diagnostic);
  }

  Syntax read_condition(const Expression& condition) {
    if (names_.model == nullptr)
      source_.fail(condition.span, "This world has labels, but no variables to calculate with.");
    names_.scope.compile(condition, Type::boolean, {source_});
    const std::string text = tidy_text(source_, condition.span);
    return {Operator::label, {}, vocabulary_.has_label(text) ? "(" + text + ")" : text};
  }

  Index read_bound(const Expression& bound, int offset) {
    const double steps = names_.scope.constant_value(bound, Type::integer, {source_}) + offset;
    if (steps < 0) source_.fail(bound.span, "No step comes before step 0.");
    if (steps > limit::horizon) refuse_time_bound(source_.place_of(bound.span));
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
  Names names_;
  std::size_t& parts_;
  std::size_t depth_;
  std::size_t height_ = 0;
  std::vector<const Declarations::Definition*> open_labels_;
};

bool has_long_bound(const Syntax& task) {
  return (task.window && task.window->last > limit::time_bound) ||
         std::any_of(task.operands.begin(), task.operands.end(), has_long_bound);
}

}  // namespace

Syntax read_path(const Expression& formula, const Source& source, const Vocabulary& vocabulary, Names names) {
  std::size_t parts = 0;
  Syntax task = PathReader(source, vocabulary, names, parts, 0).read_whole(formula);
  if (labels_in(task).size() > limit::task_labels) refuse_labels(source.place_of(formula.span));
  if (has_long_bound(task) && !as_bounded_until(task)) refuse_time_bound(source.place_of(formula.span));
  return task;
}

}  // namespace lcp::prism
