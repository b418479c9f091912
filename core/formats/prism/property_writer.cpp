#include "formats/prism/property_writer.hpp"

#include <algorithm>

#include "ltl/spellings.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// Spelling an operator out repeats its operands, so nesting multiplies the text.
constexpr std::size_t most_bytes = 1'000'000;
/// A longer step bound stays as it is, since parsers limit nesting.
constexpr Index most_steps_unrolled = 30;

using Operands = std::vector<std::string>;

/// PRISM checks a step bound only as the one temporal operator of a property, and Storm's U with a lower bound means
/// something else there.
bool checkers_take_bound(const Syntax& task, bool is_outermost) {
  return is_outermost && std::all_of(task.operands.begin(), task.operands.end(), is_propositional) &&
         (task.op != Operator::until || task.window->first == 0);
}

std::string unrolled(const Syntax& task, const Operands& operands) {
  const std::string& goal = operands.back();
  const std::string meanwhile = task.op == Operator::until ? operands[0] + " & " : "";
  const char* const connective = task.op == Operator::always ? " & " : " | ";
  std::string text = goal;
  for (Index step = task.window->last; step-- > 0;) {
    text = join({"(", meanwhile, "(X ", text, "))"}, "");
    if (step >= task.window->first) text = join({"(", goal, connective, text, ")"}, "");
  }
  return text;
}

/// Storm has only !, &, |, X, F, G and U, and no step bound on G. Nothing if the operator needs no other form.
std::optional<std::string> in_storms_operators(const Syntax& task, const Operands& operands, const std::string& bound) {
  // Among constants, Storm would read an expression, which a model without variables cannot answer.
  if (task.op == Operator::truth) return R"(("init" | (!"init")))";
  if (task.op == Operator::falsity) return R"(("init" & (!"init")))";
  if (task.op == Operator::always && task.window) return "!(F" + bound + " (!" + operands[0] + "))";
  if (operands.size() != 2) return std::nullopt;
  const std::string& left = operands[0];
  const std::string& right = operands[1];
  const std::string not_left = "(!" + left + ")";
  const std::string not_right = "(!" + right + ")";
  switch (task.op) {
    case Operator::implication: return not_left + " | " + right;
    case Operator::equivalence: return "(" + left + " & " + right + ") | (" + not_left + " & " + not_right + ")";
    case Operator::exclusive_or: return "(" + left + " & " + not_right + ") | (" + not_left + " & " + right + ")";
    case Operator::release: return "!(" + not_left + " U " + not_right + ")";
    case Operator::weak_until: return "!(" + not_right + " U (" + not_left + " & " + not_right + "))";
    case Operator::strong_release: return right + " U (" + left + " & " + right + ")";
    default: return std::nullopt;
  }
}

std::string in_prisms_operators(const Syntax& task, const Operands& operands, const std::string& bound) {
  std::string op(usual_spelling(task.op));
  switch (task.op) {
    case Operator::implication: return join(operands, " => ");
    case Operator::equivalence: return join(operands, " <=> ");
    case Operator::exclusive_or: return "!(" + join(operands, " <=> ") + ")";
    case Operator::strong_release: return "!((!" + operands[0] + ") W (!" + operands[1] + "))";
    case Operator::next: op = task.window ? "F" : "X"; break;
    default: break;
  }
  op += bound;
  return operands.empty() ? op : operands.size() == 1 ? op + " " + operands[0] : join(operands, " " + op + " ");
}

std::optional<std::string> written(const Syntax& task, const std::map<std::string, std::string>& identifiers,
                                   Checker checker, bool is_outermost) {
  if (task.op == Operator::label) return "\"" + identifiers.at(task.label) + "\"";
  const std::optional<TimeWindow> window = task.window;
  const bool unrolls = window && window->last <= most_steps_unrolled && !checkers_take_bound(task, is_outermost);
  Operands operands;
  std::size_t bytes = 0;
  for (const Syntax& operand : task.operands) {
    const std::optional<std::string> text = written(operand, identifiers, checker, false);
    if (!text) return std::nullopt;
    bytes += text->size() * (unrolls ? window->last + 1 : 1);
    if (bytes > most_bytes) return std::nullopt;
    operands.push_back(operand.operands.empty() ? *text : "(" + *text + ")");
  }
  if (unrolls) return unrolled(task, operands);
  std::string bound;
  if (window) {
    bound = window->first == 0 ? "<=" + std::to_string(window->last)
                               : "[" + std::to_string(window->first) + "," + std::to_string(window->last) + "]";
  }
  if (checker == Checker::storm) {
    if (std::optional<std::string> spelt_out = in_storms_operators(task, operands, bound)) return spelt_out;
    // Beneath another operator, Storm unrolls the bound itself.
    if (window && is_outermost && !checkers_take_bound(task, true))
      return "\"init\" & (" + in_prisms_operators(task, operands, bound) + ")";
  }
  return in_prisms_operators(task, operands, bound);
}

}  // namespace

std::optional<std::string> as_path_formula(const Syntax& task, const std::map<std::string, std::string>& identifiers,
                                           Checker checker) {
  return written(task, identifiers, checker, true);
}

}  // namespace lcp
