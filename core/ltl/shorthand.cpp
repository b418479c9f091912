#include "ltl/shorthand.hpp"

#include <algorithm>
#include <utility>

#include "ltl/spellings.hpp"
#include "ltl/tidying.hpp"

namespace lcp {
namespace {

struct Printer {
  const FormulaPool& pool;
  const std::vector<std::string>& atoms;
  std::size_t most_bytes;
  std::string text = {};
  bool cut_short = false;

  Operator op_of(Formula formula, bool negated) const { return negated ? dual_of(pool[formula].op) : pool[formula].op; }

  /// R takes no bound in a task, so it is written as a negated U.
  bool is_negated_until(Formula formula, bool negated) const {
    return op_of(formula, negated) == Operator::release && pool[formula].number > 0;
  }

  void print_operand(Formula operand, bool negated) {
    const bool bracketed = is_infix(pool[operand].op) && !is_negated_until(operand, negated);
    if (bracketed) text += '(';
    print(operand, negated);
    if (bracketed && !cut_short) text += ')';
  }

  void print(Formula formula, bool negated) {
    if (is_negated_until(formula, negated)) {
      text += '!';
      return print_operand(formula, !negated);
    }
    const FormulaNode* node = &pool[formula];
    Operator op = op_of(formula, negated);
    std::string bound = node->number > 0 ? "<=" + std::to_string(node->number) : "";
    if (op == Operator::label || op == Operator::negation) bound = label_in_task(atoms[node->number]);
    if (op == Operator::next) {
      const FormulaNode& due = pool[node->operands[0]];
      bound = node->number > 1 ? "[" + std::to_string(node->number) + "]" : "";
      if (is_prefix(due.op) && due.op != Operator::negation && due.number > 0) {
        bound = "[" + std::to_string(node->number) + ":" + std::to_string(node->number + due.number) + "]";
        op = op_of(node->operands[0], negated);
        node = &due;
      }
    }
    const std::string spelling = std::string(usual_spelling(op)) + bound;
    if (!is_infix(op)) text += spelling;
    for (const Index position : indices_of(node->operands)) {
      cut_short = cut_short || text.size() > most_bytes;
      if (cut_short) return;
      const Formula operand = node->operands[position];
      const bool touches = is_prefix(op) && op != Operator::next && bound.empty() && pool[operand].number == 0 &&
                           pool[operand].op == dual_of(node->op);
      if (position > 0) text += " " + spelling;
      if (!touches && (position > 0 || !is_infix(op))) text += ' ';
      print_operand(operand, negated);
    }
  }
};

bool is_and_or(Operator op) { return op == Operator::conjunction || op == Operator::disjunction; }

}  // namespace

std::string Shorthand::text(Formula formula, const std::vector<std::string>& atoms, std::size_t most_bytes) const {
  Printer printer{pool_, atoms, most_bytes};
  printer.print(formula, false);
  return printer.cut_short ? printer.text + " ..." : printer.text;
}

Formula Shorthand::within(Index bound, Operator op, std::vector<Formula> operands) {
  const bool is_timeless = pool_[operands.back()].prefix_independent();
  return bound == 0 || is_timeless ? operands.back() : pool_.intern(op, std::move(operands), bound);
}

Formula Shorthand::shorten(Formula formula) {
  const FormulaNode& node = pool_[formula];
  if (node.operands.empty()) return formula;
  if (const auto known = shortened_.find(formula); known != shortened_.end()) return known->second;
  if (is_and_or(node.op)) return shortened_[formula] = shorten_list(node);
  std::vector<Formula> operands = node.operands;
  for (Formula& operand : operands) operand = shorten(operand);
  return shortened_[formula] = node.op == Operator::next ? build_.next(node.number, operands[0])
                                                         : pool_.intern(node.op, std::move(operands), node.number);
}

Formula Shorthand::shorten_list(const FormulaNode& list) {
  const Operator op = list.op == Operator::disjunction ? Operator::eventually : Operator::always;
  std::vector<Formula> parts;
  // Lists are flat, so an inner one of the same kind shows only as some of this one's operands.
  Mask is_taken(list.operands.size(), false);
  const auto take = [&](Formula inner) {
    const std::vector<Formula>& members = pool_[inner].operands;
    if (pool_[inner].op != list.op ||
        !std::includes(list.operands.begin(), list.operands.end(), members.begin(), members.end()))
      return false;
    for (const Index at : indices_of(list.operands))
      is_taken[at] = is_taken[at] || std::binary_search(members.begin(), members.end(), list.operands[at]);
    return true;
  };
  for (const auto [spelt_out, bounded] : task_.untils) {
    // Simplifying can leave nothing of an until but one of its own operands.
    const std::vector<Formula>& sides = pool_[bounded].operands;
    if (spelt_out > std::max(sides[0], sides[1]) && take(spelt_out)) parts.push_back(shorten(bounded));
  }

  // By operand, the later made first since it may take earlier ones, and then by first step.
  std::vector<std::vector<Index>> order;
  for (const Index at : indices_of(list.operands)) {
    const auto [operand, window] = as_windowed(pool_, list.operands[at], op);
    order.push_back({none - index_of(operand), window.first, at});
  }
  std::sort(order.begin(), order.end());
  for (std::size_t next = 0; next < order.size();) {
    const std::vector<Index>& head = order[next++];
    if (is_taken[head[2]]) continue;
    auto [operand, window] = as_windowed(pool_, list.operands[head[2]], op);
    for (; next < order.size() && order[next][0] == head[0] && order[next][1] <= window.last + 1; ++next)
      window.last = std::max(window.last, as_windowed(pool_, list.operands[order[next][2]], op).window.last);
    if (window.first == 1 && take(operand)) window.first = 0;
    parts.push_back(build_.next(window.first, within(window.last - window.first, op, {shorten(operand)})));
  }
  return tidy_list(list.op, std::move(parts), build_);
}

Formula Shorthand::after(Formula formula, const Mask& letter) {
  const FormulaNode& node = pool_[formula];
  if (node.prefix_independent()) return formula;
  if (node.operands.empty())
    return letter[node.number] == (node.op == Operator::label) ? Formula::truth : Formula::falsity;
  if (node.op == Operator::next) return build_.next(node.number - 1, node.operands[0]);
  std::vector<Formula> now = node.operands;
  for (Formula& operand : now) operand = after(operand, letter);
  if (is_and_or(node.op)) return build_.make(node.op, std::move(now));

  // a U b is b | (a & X(a U b)), and F b is the same without the a. R, M and G mirror U, W and F.
  const bool ends_with_right =
      node.op == Operator::eventually || node.op == Operator::until || node.op == Operator::weak_until;
  const Operator outer = ends_with_right ? Operator::disjunction : Operator::conjunction;
  Formula later = node.number == 0 ? formula : within(node.number - 1, node.op, node.operands);
  if (now.size() == 2) later = build_.make(dual_of(outer), {now[0], later});
  return build_.make(outer, {now.back(), later});
}

}  // namespace lcp
