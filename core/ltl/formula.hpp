#pragma once

#include <deque>
#include <vector>

#include "ltl/syntax.hpp"
#include "support/index.hpp"
#include "support/numbering.hpp"

namespace lcp {

/// A formula in negation normal form, owned by a `FormulaPool`. Equal formulas have equal handles.
enum class Formula : Index { falsity, truth };

struct FormulaNode {
  /// `negation` is a negated label. Implication, equivalence and exclusive or do not occur.
  Operator op;
  /// The atom of a label or negation; the steps of `next`. For F, G, U and R it is the k of `F<=k`, or 0 if
  /// there is no bound. Below, F, G, U and R mean those without one.
  Index number;
  std::vector<Formula> operands;

  bool safety = true;      ///< No F, U or M: a violation shows in finite time.
  bool cosafety = true;    ///< No G, W or R: success shows in finite time.
  bool recurrence = true;  ///< No G, W or R beneath an F, U or M: a deterministic Büchi automaton exists.
  bool eventual = false;   ///< Equivalent to F of itself.
  bool universal = false;  ///< Equivalent to G of itself.

  bool prefix_independent() const { return eventual && universal; }
  bool is_bounded() const { return number > 0 && !operands.empty() && op != Operator::next; }
  /// F, U and M: something must happen.
  bool is_eventuality() const {
    return number == 0 && (op == Operator::eventually || op == Operator::until || op == Operator::strong_release);
  }
  /// G, W and R: something may go on for ever.
  bool is_invariant() const {
    return number == 0 && (op == Operator::always || op == Operator::weak_until || op == Operator::release);
  }
};

/// Stores each formula once. Build formulas through `Simplifier`.
class FormulaPool {
 public:
  FormulaPool();

  Formula intern(Operator op, std::vector<Formula> operands, Index number = 0);
  /// The reference lasts as long as the pool.
  const FormulaNode& operator[](Formula formula) const { return nodes_[index_of(formula)]; }

  /// Whether the formula is `outer inner something`, as in GF a, without bounds.
  bool is_nested(Formula formula, Operator outer, Operator inner) const;

 private:
  void classify(FormulaNode& node) const;

  Numbering<std::vector<Index>> numbering_;
  std::deque<FormulaNode> nodes_;
};

}  // namespace lcp
