#include "ltl/formula.hpp"

#include <algorithm>
#include <utility>

#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp {

FormulaPool::FormulaPool() {
  intern(Operator::falsity, {});
  intern(Operator::truth, {});
}

Formula FormulaPool::intern(Operator op, std::vector<Formula> operands, Index number) {
  std::vector<Index> key = {static_cast<Index>(op), number};
  for (const Formula operand : operands) key.push_back(index_of(operand));
  const Index index = numbering_.number(key);
  if (index == nodes_.size()) {
    if (index >= limit::formula_nodes) {
      throw LimitError(
          {"The task expands to more than " + format_count(limit::formula_nodes) + " subformulas.", {"spec"}});
    }
    nodes_.push_back({op, number, std::move(operands)});
    classify(nodes_.back());
  }
  return Formula{index};
}

bool FormulaPool::is_nested(Formula formula, Operator outer, Operator inner) const {
  const FormulaNode& node = (*this)[formula];
  if (node.op != outer || node.is_bounded()) return false;
  const FormulaNode& operand = (*this)[node.operands[0]];
  return operand.op == inner && !operand.is_bounded();
}

void FormulaPool::classify(FormulaNode& node) const {
  const auto all = [&](bool FormulaNode::*property) {
    return std::all_of(node.operands.begin(), node.operands.end(),
                       [&](Formula operand) { return (*this)[operand].*property; });
  };
  node.safety = !node.is_eventuality() && all(&FormulaNode::safety);
  node.cosafety = !node.is_invariant() && all(&FormulaNode::cosafety);
  node.recurrence = node.is_eventuality() ? node.cosafety : all(&FormulaNode::recurrence);
  if (node.op == Operator::label || node.op == Operator::negation) return;
  node.eventual = (node.op == Operator::eventually && node.number == 0) || all(&FormulaNode::eventual);
  node.universal = (node.op == Operator::always && node.number == 0) || all(&FormulaNode::universal);
}

}  // namespace lcp
