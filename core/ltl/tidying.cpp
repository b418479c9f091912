#include "ltl/tidying.hpp"

#include <algorithm>
#include <utility>

namespace lcp {
namespace {

/// Proves implications from the formulas' shapes, within a small budget. A no means "not proved".
class SyntacticImplication {
 public:
  explicit SyntacticImplication(const FormulaPool& pool) : pool_(pool) {}

  bool implies(Formula premise, Formula conclusion) {
    if (premise == conclusion) return true;
    if (--budget_ < 0) return false;
    const FormulaNode& left = pool_[premise];
    const FormulaNode& right = pool_[conclusion];
    const auto gives = [&](Formula part) { return implies(part, conclusion); };
    const auto follows = [&](Formula part) { return implies(premise, part); };
    if (right.op == Operator::conjunction) return std::all_of(right.operands.begin(), right.operands.end(), follows);
    if (left.op == Operator::disjunction) return std::all_of(left.operands.begin(), left.operands.end(), gives);
    if (right.op == Operator::disjunction && std::any_of(right.operands.begin(), right.operands.end(), follows))
      return true;
    if (left.op == Operator::conjunction && std::any_of(left.operands.begin(), left.operands.end(), gives)) return true;
    const bool ends_with_right =
        right.op == Operator::eventually || right.op == Operator::until || right.op == Operator::weak_until;
    if (ends_with_right && follows(right.operands.back())) return true;
    if (left.op == Operator::always && gives(left.operands[0])) return true;
    if (left.op == right.op && left.operands == right.operands) {
      const auto bound = [](const FormulaNode& node) { return node.number == 0 ? none : node.number; };
      if (left.op == Operator::until) return bound(left) < bound(right);
      if (left.op == Operator::release) return bound(left) > bound(right);
    }
    if (implies_by_windows(premise, conclusion, Operator::eventually) ||
        implies_by_windows(premise, conclusion, Operator::always))
      return true;
    const bool comes_later = left.op == Operator::next || left.op == Operator::eventually || left.op == Operator::until;
    return comes_later && right.eventual && gives(left.operands.back());
  }

 private:
  /// F over some steps implies F over more, and G over fewer.
  bool implies_by_windows(Formula premise, Formula conclusion, Operator op) {
    const Windowed left = as_windowed(pool_, premise, op);
    const Windowed right = as_windowed(pool_, conclusion, op);
    const TimeWindow inner = op == Operator::eventually ? left.window : right.window;
    const TimeWindow outer = op == Operator::eventually ? right.window : left.window;
    return outer.last > 0 && outer.first <= inner.first && inner.last <= outer.last &&
           implies(left.operand, right.operand);
  }

  const FormulaPool& pool_;
  int budget_ = 200;  ///< Of steps. More would tidy longer formulas, and take exponential time.
};

}  // namespace

Windowed as_windowed(const FormulaPool& pool, Formula formula, Operator op) {
  const Index delay = pool[formula].op == Operator::next ? pool[formula].number : 0;
  const Formula due = delay > 0 ? pool[formula].operands[0] : formula;
  const Index bound = pool[due].op == op ? pool[due].number : 0;
  return {bound > 0 ? pool[due].operands[0] : due, {delay, delay + bound}};
}

Formula tidy_list(Operator op, std::vector<Formula> operands, Simplifier& build) {
  constexpr std::size_t most_compared = 16;  // All pairs are compared, and only for looks.
  for (std::size_t at = operands.size() > most_compared ? 0 : operands.size(); at-- > 0;) {
    const auto covers = [&](const Formula& other) {
      SyntacticImplication prover(build.pool());
      return &other != &operands[at] &&
             (op == Operator::conjunction ? prover.implies(other, operands[at]) : prover.implies(operands[at], other));
    };
    if (std::any_of(operands.begin(), operands.end(), covers))
      operands.erase(operands.begin() + static_cast<std::ptrdiff_t>(at));
  }
  return build.make(op, std::move(operands));
}

Formula tidy_sum(std::vector<std::vector<Formula>> alternatives, Simplifier& build) {
  std::vector<Formula> shared = alternatives.empty() ? std::vector<Formula>() : alternatives[0];
  for (const std::vector<Formula>& demands : alternatives) {
    std::erase_if(shared,
                  [&](Formula demand) { return std::find(demands.begin(), demands.end(), demand) == demands.end(); });
  }
  std::vector<Formula> rests;
  for (std::vector<Formula>& demands : alternatives) {
    for (const Formula demand : shared) std::erase(demands, demand);
    rests.push_back(tidy_list(Operator::conjunction, demands, build));
  }
  shared.push_back(tidy_list(Operator::disjunction, rests, build));
  return tidy_list(Operator::conjunction, shared, build);
}

}  // namespace lcp
