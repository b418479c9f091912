#pragma once

#include <map>
#include <utility>
#include <vector>

#include "ltl/formula.hpp"

namespace lcp {

/// Builds formulas, rewriting each to a simpler equivalent one. Above all it lifts GF and FG out of other operators,
/// which spares the automaton jumps.
class Simplifier {
 public:
  explicit Simplifier(FormulaPool& pool) : pool_(pool) {}

  const FormulaPool& pool() const { return pool_; }
  FormulaPool& pool() { return pool_; }

  /// `op` applied to simplified operands. `number` is as in `FormulaNode`.
  Formula make(Operator op, std::vector<Formula> operands, Index number = 0);

  Formula next(Index steps, Formula operand);
  Formula eventually(Formula operand) { return make(Operator::eventually, {operand}); }
  Formula always(Formula operand) { return make(Operator::always, {operand}); }
  Formula all_of(std::vector<Formula> operands) { return make(Operator::conjunction, std::move(operands)); }
  Formula any_of(std::vector<Formula> operands) { return make(Operator::disjunction, std::move(operands)); }

 private:
  struct Side;
  static const Side& side_of(Operator op);

  Formula list(Operator op, const std::vector<Formula>& operands);
  Formula bounded(Operator op, std::vector<Formula> operands, Index bound);
  Formula unary(const Side& side, Formula operand);
  Formula limit_of(const Side& side, Formula operand);
  Formula binary(const Side& side, Operator op, Formula left, Formula right);

  FormulaPool& pool_;
  std::map<std::pair<Operator, Formula>, Formula> unary_results_;
};

/// The operator that a negation turns `op` into.
Operator dual_of(Operator op);

}  // namespace lcp
