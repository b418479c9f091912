#include "ltl/formula.hpp"

#include <algorithm>
#include <utility>

#include "ltl/spellings.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

struct Printer {
  const FormulaPool& pool;
  const std::vector<std::string>& atoms;
  std::size_t most_bytes;
  std::string text = {};
  bool cut_short = false;

  void print_operand(Formula operand) {
    const bool bracketed = is_infix(pool[operand].op);
    if (bracketed) text += '(';
    print(operand);
    if (bracketed && !cut_short) text += ')';
  }

  void print(Formula formula) {
    const FormulaNode& node = pool[formula];
    if (!is_infix(node.op)) text += usual_spelling(node.op);
    if (node.op == Operator::label || node.op == Operator::negation) text += label_in_task(atoms[node.number]);
    if (node.op == Operator::next && node.number > 1) text += "[" + std::to_string(node.number) + "]";
    for (const Index position : indices_of(node.operands)) {
      cut_short = cut_short || text.size() > most_bytes;
      if (cut_short) return;
      if (position > 0) text += " " + std::string(usual_spelling(node.op));
      const bool touches = pool.is_nested(formula, Operator::always, Operator::eventually) ||
                           pool.is_nested(formula, Operator::eventually, Operator::always);
      if (!touches && (position > 0 || !is_infix(node.op))) text += ' ';
      print_operand(node.operands[position]);
    }
  }
};

}  // namespace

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
  return node.op == outer && (*this)[node.operands[0]].op == inner;
}

void FormulaPool::classify(FormulaNode& node) const {
  const auto all = [&](bool FormulaNode::*property) {
    return std::all_of(node.operands.begin(), node.operands.end(),
                       [&](Formula operand) { return (*this)[operand].*property; });
  };
  node.safety = !is_eventuality(node.op) && all(&FormulaNode::safety);
  node.cosafety = !is_invariant(node.op) && all(&FormulaNode::cosafety);
  node.recurrence = is_eventuality(node.op) ? node.cosafety : all(&FormulaNode::recurrence);
  if (node.op == Operator::label || node.op == Operator::negation) return;
  node.eventual = node.op == Operator::eventually || all(&FormulaNode::eventual);
  node.universal = node.op == Operator::always || all(&FormulaNode::universal);
}

std::string to_string(const FormulaPool& pool, Formula formula, const std::vector<std::string>& atoms,
                      std::size_t most_bytes) {
  Printer printer{pool, atoms, most_bytes};
  printer.print(formula);
  return printer.cut_short ? printer.text + " ..." : printer.text;
}

}  // namespace lcp
