#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "worlds/prism/scanner.hpp"

namespace lcp::prism {

enum class Op {
  integer,
  real,
  boolean,
  name,
  call,
  minus,
  power,
  times,
  divide,
  plus,
  subtract,
  less,
  at_most,
  greater,
  at_least,
  equal,
  unequal,
  negation,
  conjunction,
  disjunction,
  equivalence,
  implication,
  conditional,
  // Only in properties.
  label,
  temporal,
  // Only once compiled.
  variable,
  variable_within,
  minimum,
  maximum,
  floor,
  ceiling,
  round,
  modulo,
  logarithm,
};

constexpr bool is_comparison(Op op) { return op >= Op::less && op <= Op::unequal; }

/// An expression as it was written. A chain of one of `+ * & |` is one node, so that long ones stay shallow.
struct Expression {
  Op op = Op::boolean;
  Span span = {};
  double number = 1;
  /// Of a name, a function or a label. For a temporal operator, its letter and the kind of its bound, as in `F<=`.
  std::string name = {};
  /// A temporal operator's bounds follow its operands.
  std::vector<Expression> operands = {};
  std::size_t height = 1;
};

template <class Predicate>
bool has_part(const Expression& expression, Predicate is_wanted) {
  return is_wanted(expression) || std::any_of(expression.operands.begin(), expression.operands.end(),
                                              [&](const Expression& operand) { return has_part(operand, is_wanted); });
}

Expression parse_expression(Scanner& scanner);
/// Stops before any `!`, `&`, `|`, `<=>`, `=>` or `?` that is not in brackets.
Expression parse_comparison(Scanner& scanner);
/// What stands between the square brackets of `Pmax=? [ ]`.
Expression parse_path_formula(Scanner& scanner);

/// Whether a query of PRISM or Storm begins here, as with `Pmax=?`, `P>=0.5 [`, `R{` or `E [`.
bool is_at_query(const Scanner& scanner);

/// Throws the `LimitError` for an expression that is nested too deep.
[[noreturn]] void refuse_nesting(const Source& source, Span span);

}  // namespace lcp::prism
