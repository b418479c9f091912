#include "ltl/simplifier.hpp"

#include <algorithm>

namespace lcp {

/// Every rule has a mirror image under negation. The rules are written and commented for F; the other side gives G.
struct Simplifier::Side {
  Operator f, g, any, all, u, w, r, m;
  Formula top, bottom;
  bool FormulaNode::*eventual;
  bool FormulaNode::*universal;
};

const Simplifier::Side& Simplifier::side_of(Operator op) {
  using Op = Operator;
  static constexpr Side as_written{Op::eventually,
                                   Op::always,
                                   Op::disjunction,
                                   Op::conjunction,
                                   Op::until,
                                   Op::weak_until,
                                   Op::release,
                                   Op::strong_release,
                                   Formula::truth,
                                   Formula::falsity,
                                   &FormulaNode::eventual,
                                   &FormulaNode::universal};
  static constexpr Side mirrored{Op::always,
                                 Op::eventually,
                                 Op::conjunction,
                                 Op::disjunction,
                                 Op::release,
                                 Op::strong_release,
                                 Op::until,
                                 Op::weak_until,
                                 Formula::falsity,
                                 Formula::truth,
                                 &FormulaNode::universal,
                                 &FormulaNode::eventual};
  return op == Op::eventually || op == Op::disjunction || op == Op::until || op == Op::weak_until ? as_written
                                                                                                  : mirrored;
}

Operator dual_of(Operator op) {
  using Op = Operator;
  for (const auto& [one, other] : {std::pair{Op::truth, Op::falsity},
                                   {Op::label, Op::negation},
                                   {Op::eventually, Op::always},
                                   {Op::until, Op::release},
                                   {Op::weak_until, Op::strong_release},
                                   {Op::conjunction, Op::disjunction}}) {
    if (op == one) return other;
    if (op == other) return one;
  }
  return op;
}

Formula Simplifier::make(Operator op, std::vector<Formula> operands, Index number) {
  if (number > 0 && !operands.empty() && op != Operator::next) return bounded(op, std::move(operands), number);
  switch (op) {
    case Operator::conjunction:
    case Operator::disjunction: return list(op, operands);
    case Operator::next: return next(number, operands[0]);
    case Operator::eventually:
    case Operator::always: {
      const std::pair key{op, operands[0]};
      if (!unary_results_.contains(key)) unary_results_.emplace(key, unary(side_of(op), operands[0]));
      return unary_results_.at(key);
    }
    case Operator::until:
    case Operator::weak_until:
    case Operator::release:
    case Operator::strong_release: return binary(side_of(op), op, operands[0], operands[1]);
    default: return pool_.intern(op, {}, number);
  }
}

Formula Simplifier::next(Index steps, Formula operand) {
  const FormulaNode& node = pool_[operand];
  if (steps == 0 || node.prefix_independent()) return operand;
  if (node.op == Operator::next) return next(steps + node.number, node.operands[0]);
  return pool_.intern(Operator::next, {operand}, steps);
}

Formula Simplifier::list(Operator op, const std::vector<Formula>& operands) {
  const Side& side = side_of(op);
  std::vector<Formula> flat;
  for (const Formula operand : operands) {
    if (operand == side.top) return side.top;
    if (pool_[operand].op == op) {
      flat.insert(flat.end(), pool_[operand].operands.begin(), pool_[operand].operands.end());
    } else if (operand != side.bottom) {
      flat.push_back(operand);
    }
  }
  std::sort(flat.begin(), flat.end());
  flat.erase(std::unique(flat.begin(), flat.end()), flat.end());
  for (const Formula operand : flat) {
    if (pool_[operand].op != Operator::negation) continue;
    const Formula opposite = pool_.intern(Operator::label, {}, pool_[operand].number);
    if (std::binary_search(flat.begin(), flat.end(), opposite)) return side.top;
  }
  if (flat.size() <= 1) return flat.empty() ? side.bottom : flat[0];
  return pool_.intern(op, std::move(flat));
}

/// `op` is F or U.
Formula Simplifier::bounded(Operator op, std::vector<Formula> operands, Index bound) {
  const Side& side = side_of(op);
  const FormulaNode& goal = pool_[operands.back()];
  if (goal.*side.eventual || operands[0] == side.bottom) return operands.back();
  if (operands[0] == side.top) return bounded(side.f, {operands.back()}, bound);
  if (op == side.f && goal.op == Operator::next) return next(goal.number, bounded(op, goal.operands, bound));
  return pool_.intern(op, std::move(operands), bound);
}

Formula Simplifier::unary(const Side& side, Formula operand) {
  const FormulaNode& node = pool_[operand];
  const std::vector<Formula>& parts = node.operands;
  if (node.*side.eventual) return operand;
  if (node.op == Operator::next) return next(node.number, make(side.f, {parts[0]}));
  if (node.op == side.u || node.op == side.f) return make(side.f, {parts.back()});
  if (node.op == side.m) return make(side.f, {make(side.all, parts)});
  if (node.op == side.g && !node.is_bounded()) return limit_of(side, parts[0]);

  // F(a | b) = F a | F b, worth it when b is more than a reach task. F(a & GF b) = F a & GF b.
  if (node.op == side.any || node.op == side.all) {
    std::vector<Formula> inside;
    std::vector<Formula> outside;
    for (const Formula part : parts) {
      const FormulaNode& facts = pool_[part];
      const bool lifts = node.op == side.any ? facts.eventual || facts.universal : facts.prefix_independent();
      if (lifts) {
        outside.push_back(make(side.f, {part}));
      } else {
        inside.push_back(part);
      }
    }
    if (!outside.empty()) {
      outside.push_back(make(side.f, {make(node.op, inside)}));
      return make(node.op, outside);
    }
  }
  return pool_.intern(side.f, {operand});
}

/// FG of the operand.
Formula Simplifier::limit_of(const Side& side, Formula operand) {
  const auto persists = [&](Formula formula) { return make(side.f, {make(side.g, {formula})}); };
  const auto recurs = [&](Formula formula) { return make(side.g, {make(side.f, {formula})}); };
  const FormulaNode& node = pool_[operand];
  const std::vector<Formula>& parts = node.operands;
  if (node.op == side.u && !node.is_bounded())
    return make(side.all, {recurs(parts[1]), persists(make(side.any, parts))});
  if (node.op == side.m) return make(side.all, {recurs(parts[0]), persists(parts[1])});

  // An eventual or universal part changes its truth at most once, so in the limit it is a constant.
  if (node.op == side.any || node.op == side.all) {
    std::vector<Formula> changing;
    std::vector<Formula> constant;
    for (const Formula part : parts) {
      if (pool_[part].eventual || pool_[part].universal) {
        constant.push_back(persists(part));
      } else {
        changing.push_back(part);
      }
    }
    if (!constant.empty()) {
      constant.push_back(persists(make(node.op, changing)));
      return make(node.op, constant);
    }
  }
  return pool_.intern(side.f, {pool_.intern(side.g, {operand})});
}

/// `op` is U or W.
Formula Simplifier::binary(const Side& side, Operator op, Formula left, Formula right) {
  const bool weak = op == side.w;
  if (right == side.top || left == side.bottom || left == right) return right;
  if (left == side.top) return weak ? side.top : make(side.f, {right});
  if (right == side.bottom) return weak ? make(side.g, {left}) : side.bottom;
  if (!weak && pool_[right].*side.eventual) return right;
  if (weak && pool_[right].*side.eventual) return make(side.any, {make(side.g, {left}), right});
  if (weak && pool_[left].*side.universal) return make(side.any, {left, right});
  if (pool_[left].*side.universal) return make(side.any, {right, make(side.all, {left, make(side.f, {right})})});
  if (pool_[right].op == op && !pool_[right].is_bounded() && pool_[right].operands[0] == left) return right;
  return pool_.intern(op, {left, right});
}

}  // namespace lcp
