#include "worlds/prism/code.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "support/limits.hpp"
#include "support/numbering.hpp"

namespace lcp::prism {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

double checked(double value, Type type) {
  if (type == Type::integer && !(std::abs(value) <= limit::whole_number))
    throw Fault{"A whole number is due here, but the result is too large or no number"};
  return value;
}

double modulo(double dividend, double divisor) {
  if (divisor <= 0) throw Fault{"mod needs a divisor above 0"};
  const std::int64_t rest = static_cast<std::int64_t>(dividend) % static_cast<std::int64_t>(divisor);
  return static_cast<double>(rest) + (rest < 0 ? divisor : 0);
}

double combine(Op op, Type type, double left, double right) {
  switch (op) {
    case Op::plus: return checked(left + right, type);
    case Op::subtract: return checked(left - right, type);
    case Op::times: return checked(left * right, type);
    case Op::divide: return left / right;
    case Op::minimum: return left < right || std::isnan(left) ? left : right;
    case Op::maximum: return left > right || std::isnan(left) ? left : right;
    case Op::less: return static_cast<double>(left < right);
    case Op::at_most: return static_cast<double>(left <= right);
    case Op::greater: return static_cast<double>(left > right);
    case Op::at_least: return static_cast<double>(left >= right);
    case Op::unequal: return static_cast<double>(left != right);
    case Op::modulo: return modulo(left, right);
    case Op::logarithm: return std::log(left) / std::log(right);
    case Op::power:
      if (type == Type::integer && right < 0)
        throw Fault{"A whole number has a negative power. Write the base as 2.0, say"};
      return checked(std::pow(left, right), type);
    default: return static_cast<double>(left == right);
  }
}

}  // namespace

Term Code::add(Node node) {
  nodes_.push_back(node);
  return Term{count_of(nodes_) - 1};
}

Term Code::constant(double value, Type type) { return add({Op::real, type, none, value}); }

Term Code::variable(Index variable, Type type) {
  return add({.op = Op::variable, .type = type, .variable = variable, .variables_needed = variable + 1});
}

Term Code::within(Bounds bounds) {
  return add(
      {Op::variable_within, Type::boolean, bounds.variable, bounds.least, bounds.most, {0, 0}, 1, bounds.variable + 1});
}

std::optional<Bounds> Code::as_bounds(Op op, const std::vector<Term>& operands) const {
  const Node& left = (*this)[operands[0]];
  if (left.op != Op::variable) return std::nullopt;
  if (op == Op::negation) return Bounds{left.variable, 0, 0};
  if (!is_comparison(op) || !is_constant(operands[1])) return std::nullopt;
  const double value = (*this)[operands[1]].least;
  if (op == Op::unequal || std::isnan(value)) return std::nullopt;
  const double least = op == Op::greater                       ? std::floor(value) + 1
                       : op == Op::at_least || op == Op::equal ? std::ceil(value)
                                                               : -unbounded;
  const double most = op == Op::less                         ? std::ceil(value) - 1
                      : op == Op::at_most || op == Op::equal ? std::floor(value)
                                                             : unbounded;
  return Bounds{left.variable, least, most};
}

Term Code::apply(Op op, Type type, std::vector<Term> operands) {
  if (const auto bounds = as_bounds(op, operands)) return within(*bounds);
  if (op == Op::negation && (*this)[operands[0]].negation != none) return Term{(*this)[operands[0]].negation};
  if (op == Op::conditional && is_constant(operands[0])) {
    Node taken = (*this)[operands[evaluate(operands[0], {}) != 0 ? 1 : 2]];
    // As a variable, it would keep its own type.
    if (taken.type == type || taken.op == Op::real) {
      taken.type = type;
      return add(taken);
    }
  }
  Node node{op, type};
  node.operands = {count_of(operands_), count_of(operands_) + count_of(operands)};
  for (const Term operand : operands) {
    operands_.push_back(operand);
    node.height = std::max(node.height, height(operand) + 1);
    node.variables_needed = std::max(node.variables_needed, variables_needed(operand));
    node.work += work(operand);
  }
  if (op == Op::conditional) node.work -= std::min(work(operands[1]), work(operands[2]));
  if (op == Op::negation) nodes_[index_of(operands[0])].negation = size();
  if (node.variables_needed > 0 || node.work > limit::expression_work) return add(node);
  try {
    return constant(compute(node, {}), type);
  } catch (const Fault&) {
    return add(node);  // It may stand in a branch that is never taken.
  }
}

std::vector<Index> Code::variables_in(const std::vector<Term>& terms) const {
  Numbering<std::uint64_t> found;
  for (const Term term : terms) found.number(index_of(term));
  std::vector<Index> variables;
  for (Index done = 0; done < found.size(); ++done) {
    const Node& node = nodes_[found[done]];
    if (node.variable != none) variables.push_back(node.variable);
    for (const Index place : node.operands) found.number(index_of(operands_[place]));
  }
  return variables;
}

double Code::compute(const Node& node, const Valuation& values) const {
  const auto operand = [&](Index place) { return evaluate(operands_[node.operands.first + place], values); };
  switch (node.op) {
    case Op::variable_within: return static_cast<double>(Bounds{node.variable, node.least, node.most}.admit(values));
    case Op::negation: return 1 - operand(0);
    case Op::minus: return 0 - operand(0);
    case Op::floor: return checked(std::floor(operand(0)), node.type);
    case Op::ceiling: return checked(std::ceil(operand(0)), node.type);
    case Op::round: return checked(std::floor(operand(0) + 0.5), node.type);
    case Op::implication: return operand(0) == 0 ? 1 : operand(1);
    case Op::conditional: return operand(operand(0) != 0 ? 1 : 2);
    case Op::conjunction:
    case Op::disjunction: {
      const double decisive = node.op == Op::conjunction ? 0 : 1;
      for (const Index place : indices(node.operands.size())) {
        if (operand(place) == decisive) return decisive;
      }
      return 1 - decisive;
    }
    default: {
      double result = operand(0);
      for (Index place = 1; place < node.operands.size(); ++place)
        result = combine(node.op, node.type, result, operand(place));
      return result;
    }
  }
}

bool Code::holds(const Guard& guard, const Valuation& values) const {
  for (const Bounds& bounds : guard.bounds) {
    if (!bounds.admit(values)) return false;
  }
  for (const Term other : guard.others) {
    if (evaluate(other, values) == 0) return false;
  }
  return true;
}

void Code::split(Term condition, Guard& guard) const {
  const Node& node = (*this)[condition];
  if (node.op == Op::conjunction) {
    for (const Index place : node.operands) split(operands_[place], guard);
  } else if (node.op == Op::variable_within) {
    guard.bounds.push_back({node.variable, node.least, node.most});
  } else if (node.op == Op::variable) {
    guard.bounds.push_back({node.variable, 1, 1});
  } else if (node.op != Op::real || node.least == 0) {
    guard.others.push_back(condition);
  }
}

Guard Code::guard(Term condition, Span span) const {
  Guard guard{{}, {}, span};
  // Formulas can repeat a conjunct a million times.
  constexpr double most_work_to_split = 1000;
  if (work(condition) > most_work_to_split) return {{}, {condition}, span};
  split(condition, guard);
  return guard;
}

}  // namespace lcp::prism
