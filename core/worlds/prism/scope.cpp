#include "worlds/prism/scope.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp::prism {
namespace {

std::string describe(Type type) {
  return std::array{"true or false", "a whole number", "a real number"}[static_cast<std::size_t>(type)];
}

void require_type(Type found, Type expected, const Source& source, Span span) {
  if (found == expected || (found == Type::integer && expected == Type::real)) return;
  const bool needs_rounding = found == Type::real && expected == Type::integer;
  source.fail(span, in_quotes(source.text_of(span)) + " is " + describe(found) + ", but " +
                        (expected == Type::real ? "a number" : describe(expected)) + " is due here." +
                        (needs_rounding ? " '/' always gives a real number; floor( ) makes it whole." : ""));
}

Op function_called(const Expression& call, const Source& source) {
  struct Function {
    std::string name;
    Op op;
    std::size_t arguments;
  };
  const std::array<Function, 8> functions = {{{"min", Op::minimum, 2},
                                              {"max", Op::maximum, 2},
                                              {"floor", Op::floor, 1},
                                              {"ceil", Op::ceiling, 1},
                                              {"round", Op::round, 1},
                                              {"pow", Op::power, 2},
                                              {"mod", Op::modulo, 2},
                                              {"log", Op::logarithm, 2}}};
  std::vector<std::string> names;
  for (const Function& function : functions) {
    names.push_back(function.name);
    if (function.name != call.name) continue;
    const bool takes_more = function.op == Op::minimum || function.op == Op::maximum;
    if (call.operands.size() == function.arguments || (takes_more && call.operands.size() > 2)) return function.op;
    source.fail(call.span, function.name + " takes " +
                               (function.arguments == 1 ? "one argument."
                                : takes_more            ? "two or more arguments."
                                                        : "two arguments."));
  }
  source.fail(call.span, "There is no function " + in_quotes(call.name) + ". They are: " + join(names, ", ") + ".");
}

/// What the operator needs at `place`, given the types of all its operands.
Type operand_type(Op op, std::size_t place, const std::vector<Type>& types) {
  if (op >= Op::negation && op <= Op::implication) return Type::boolean;
  if (op == Op::conditional) return place == 0 || types[1] == Type::boolean ? Type::boolean : Type::real;
  if ((op == Op::equal || op == Op::unequal) && types[0] == Type::boolean) return Type::boolean;
  return op == Op::modulo ? Type::integer : Type::real;
}

Type result_type(Op op, const std::vector<Type>& types) {
  if (op >= Op::less && op <= Op::implication) return Type::boolean;
  if (op == Op::divide || op == Op::logarithm) return Type::real;
  if (op == Op::floor || op == Op::ceiling || op == Op::round) return Type::integer;
  return *std::max_element(types.begin(), types.end());
}

}  // namespace

const std::string& renamed(const std::string& name, const Renaming* renaming) {
  if (renaming == nullptr) return name;
  const auto found = renaming->find(name);
  return found == renaming->end() ? name : found->second;
}

Scope::Scope(const std::vector<Unit>& units, const GivenConstants& given) {
  for (const auto [source, declarations] : units) {
    for (const auto& constant : declarations->constants) declare({source, &constant});
    for (const auto& formula : declarations->formulas) declare({source, &formula, true});
  }
  for (const auto& [name, value] : given) give(name, value);
}

void Scope::declare(Symbol symbol) {
  const std::string& name = symbol.definition->name;
  if (knows(name)) symbol.source->fail(symbol.definition->span, "The name " + in_quotes(name) + " is declared twice.");
  symbols_.emplace(name, std::move(symbol));
}

void Scope::give(const std::string& name, const GivenConstant& given) {
  const auto reject = [&](const std::string& message) { throw InputError({message, given.place}); };
  if (!knows(name)) reject("The model has no constant " + in_quotes(name) + "." + did_you_mean(name, names()));
  Symbol& symbol = symbols_.at(name);
  if (symbol.definition->value) reject("The model itself defines " + in_quotes(name) + ", so it cannot be set.");
  const Type type = symbol.definition->type;
  const bool is_whole = given.value == std::floor(given.value) && std::abs(given.value) <= limit::whole_number;
  if (given.is_boolean != (type == Type::boolean) || (type == Type::integer && !is_whole))
    reject("The constant " + in_quotes(name) + " must be " + describe(type) + ".");
  symbol.terms[nullptr] = code_.constant(given.value, type);
}

void Scope::add_variable(const std::string& name, Index variable, Type type) {
  if (knows(name)) {
    const Symbol& other = symbols_.at(name);
    other.source->fail(other.definition->span,
                       "The name " + in_quotes(name) + " is declared twice: a variable has it too.");
  }
  symbols_.emplace(name, Symbol{nullptr, nullptr, false, variable, {{nullptr, code_.variable(variable, type)}}});
}

Index Scope::variable_named(const std::string& name) const { return knows(name) ? symbols_.at(name).variable : none; }

std::vector<std::string> Scope::names() const {
  std::vector<std::string> names;
  names.reserve(symbols_.size());
  for (const auto& entry : symbols_) names.push_back(entry.first);
  return names;
}

Term Scope::compile(const Expression& expression, Type expected, const Context& context) {
  return compile_as(expression, expected, context, 0);
}

double Scope::constant_value(const Expression& expression, Type expected, const Context& context) {
  return value_of(compile(expression, expected, context), context.source, expression.span);
}

double Scope::value_of(Term term, const Source& source, Span span) const {
  if (code_.variables_needed(term) > 0) source.fail(span, "This must be constant, but it depends on a variable.");
  try {
    return code_.evaluate(term, {});
  } catch (const Fault& fault) {
    source.fail(span, fault.message + std::string("."));
  }
}

Term Scope::compile_as(const Expression& expression, Type expected, const Context& context, std::size_t depth) {
  const Term term = compile_any(expression, context, depth);
  require_type(code_.type(term), expected, context.source, expression.span);
  return term;
}

Term Scope::compile_any(const Expression& expression, const Context& context, std::size_t depth) {
  if (depth > 2 * limit::expression_nesting) refuse_nesting(context.source, expression.span);
  switch (expression.op) {
    case Op::integer: return code_.constant(expression.number, Type::integer);
    case Op::real: return code_.constant(expression.number, Type::real);
    case Op::boolean: return code_.constant(expression.number, Type::boolean);
    case Op::name: return resolve(expression, context, depth);
    case Op::label:
    case Op::temporal:
      context.source.fail(expression.span, "A label or a temporal operator cannot be part of a calculation.");
    default: break;
  }
  const Op op = expression.op == Op::call ? function_called(expression, context.source) : expression.op;
  std::vector<Term> operands;
  std::vector<Type> types;
  for (const Expression& operand : expression.operands) {
    operands.push_back(compile_any(operand, context, depth + 1));
    types.push_back(code_.type(operands.back()));
  }
  for (const Index place : indices_of(types))
    require_type(types[place], operand_type(op, place, types), context.source, expression.operands[place].span);
  const Term term = code_.apply(op, result_type(op, types), std::move(operands));
  if (code_.height(term) > 2 * limit::expression_nesting) refuse_nesting(context.source, expression.span);
  if (code_.work(term) > limit::expression_work) {
    throw LimitError({"With its formulas written out, this takes more than " + format_count(limit::expression_work) +
                          " operations in each state. No option raises this limit.",
                      context.source.place_of(expression.span)});
  }
  return term;
}

// Formulas are expanded before a module is renamed, so it is their contents that change.
Term Scope::resolve(const Expression& name, const Context& context, std::size_t depth) {
  auto found = symbols_.find(name.name);
  const Renaming* renaming = context.renaming;
  if (found == symbols_.end() || !found->second.is_formula) {
    const std::string& meant = renamed(name.name, std::exchange(renaming, nullptr));
    found = symbols_.find(meant);
    if (found == symbols_.end())
      context.source.fail(name.span, "There is no variable, constant or formula " + in_quotes(meant) + "." +
                                         did_you_mean(meant, names()));
  }
  Symbol& symbol = found->second;
  const auto [entry, is_new] = symbol.terms.try_emplace(renaming);
  if (!is_new && !entry->second)
    context.source.fail(name.span, in_quotes(found->first) + " is defined in terms of itself.");
  if (!is_new) return *entry->second;
  try {
    entry->second = symbol.is_formula ? compile_any(*symbol.definition->value, {*symbol.source, renaming}, depth + 1)
                                      : define_constant(symbol, depth + 1);
  } catch (const Error&) {
    symbol.terms.erase(entry);
    throw;
  }
  return *entry->second;
}

Term Scope::define_constant(const Symbol& symbol, std::size_t depth) {
  const Declarations::Definition& constant = *symbol.definition;
  const Source& source = *symbol.source;
  if (constant.value) {
    const Term term = compile_as(*constant.value, constant.type, {source}, depth);
    return code_.constant(value_of(term, source, constant.value->span), constant.type);
  }
  std::vector<std::string> open;
  for (const auto& [name, other] : symbols_) {
    if (other.definition != nullptr && !other.definition->value && (other.terms.empty() || name == constant.name))
      open.push_back(name + "=...");
  }
  source.fail(constant.span, "The constant " + in_quotes(constant.name) +
                                 " needs a value. On the command line, give --const " + join(open, ",") + ".");
}

}  // namespace lcp::prism
