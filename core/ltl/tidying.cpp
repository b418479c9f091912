#include "ltl/tidying.hpp"

#include <algorithm>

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
    const bool comes_later = left.op == Operator::next || left.op == Operator::eventually || left.op == Operator::until;
    return comes_later && right.eventual && gives(left.operands.back());
  }

 private:
  const FormulaPool& pool_;
  int budget_ = 200;  ///< Of steps. More would tidy longer formulas, and take exponential time.
};

template <class Redundant>
void drop_redundant(std::vector<Formula>& formulas, Redundant is_redundant_beside) {
  constexpr std::size_t most_compared = 16;  // All pairs are compared, and only for looks.
  if (formulas.size() > most_compared) return;
  for (std::size_t at = formulas.size(); at-- > 0;) {
    const auto covers = [&](const Formula& other) {
      return &other != &formulas[at] && is_redundant_beside(formulas[at], other);
    };
    if (std::any_of(formulas.begin(), formulas.end(), covers))
      formulas.erase(formulas.begin() + static_cast<std::ptrdiff_t>(at));
  }
}

}  // namespace

Formula tidy_sum(std::vector<std::vector<Formula>> alternatives, Simplifier& build) {
  const auto is_weaker = [&](Formula one, Formula other) {
    return SyntacticImplication(build.pool()).implies(other, one);
  };
  std::vector<Formula> shared = alternatives.empty() ? std::vector<Formula>() : alternatives[0];
  for (const std::vector<Formula>& demands : alternatives) {
    std::erase_if(shared,
                  [&](Formula demand) { return std::find(demands.begin(), demands.end(), demand) == demands.end(); });
  }
  std::vector<Formula> rests;
  for (std::vector<Formula>& demands : alternatives) {
    for (const Formula demand : shared) std::erase(demands, demand);
    drop_redundant(demands, is_weaker);
    rests.push_back(build.all_of(demands));
  }
  drop_redundant(rests, [&](Formula one, Formula other) { return is_weaker(other, one); });
  shared.push_back(build.any_of(rests));
  drop_redundant(shared, is_weaker);
  return build.all_of(shared);
}

}  // namespace lcp
