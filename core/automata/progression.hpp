#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "automata/bdd.hpp"
#include "ltl/normal_form.hpp"
#include "support/graph.hpp"

namespace lcp {

/// A label or a temporal formula that is due `delay` steps from now.
struct Part {
  Formula formula;
  Index delay;
  Bdd variable;
};

/// What remains of a task as letters are read: the function "af" of Esparza, Křetínský and Sickert.
///
/// A remainder is a Boolean function of parts, so remainders that are propositionally equal are one automaton state.
/// The letter's variables come before all parts, so an unfolded remainder first branches on the letter.
///
/// Where bounds are counted, `F<=0 a`, `F<=1 a`, ... are a chain of variables. The *finite* parts, which are decided
/// within a bounded time, then come before all others.
class Progression {
 public:
  /// `atoms` gives each atom's truth as a function of the letter's variables.
  Progression(Simplifier& build, BddPool& bdds, std::vector<Bdd> atoms, Bounds bounds);

  Simplifier& build() { return build_; }
  const FormulaPool& formulas() const { return build_.pool(); }
  BddPool& bdds() { return bdds_; }
  Bounds bounds() const { return bounds_; }

  Bdd encode(Formula formula, Index delay = 0);
  /// What the next letter must be, and what remains after it. GF and FG formulas do not change with a letter.
  Bdd unfold(Bdd remainder);
  /// What remains after one letter, whose variables are the binary digits of `letter`.
  Bdd after(Bdd remainder, Index letter);
  /// If bounds are counted and the remainder is `finite & rest`, where only `finite` has finite parts, that rest. Else
  /// the remainder. Many remainders that differ in their counters have one rest.
  Bdd rest_of(Bdd remainder);

  static bool is_letter_variable(Index variable) { return variable < BddPool::first_chained; }
  static bool is_finite_variable(Index variable) { return variable < first_open_chain; }
  std::vector<Part> parts_of(Bdd remainder) const;
  bool is_recurrence_goal(Formula formula) const;
  bool is_persistence_goal(Formula formula) const;

  /// Replaces each part by the remainder that `replacement` gives for it.
  template <class Replacement>
  Bdd replace_parts(Bdd remainder, const Replacement& replacement) {
    return bdds_.substitute(remainder, [&](Index variable) { return replacement(part_of(variable)); });
  }

  Part part_of(Index variable) const { return parts_[variables_.find(variable)]; }

  /// The remainder as a tidy sum of products, unless it has too many.
  std::optional<Formula> decode(Bdd remainder);
  /// Which atoms hold in one of the letters that the guard admits.
  Mask letter_in(Bdd guard) const;

 private:
  /// Of the parts that are bounded but not finite, as `F<=5 G a`.
  static constexpr Index first_open_chain = BddPool::first_chained / 2 * 3;
  static constexpr Index first_plain_variable = BddPool::first_chained * 2;

  Bdd variable_for(Formula formula, Index delay);
  /// For `formula` with this bound in place of its own.
  Bdd counter_for(Formula formula, Index bound, Index delay);
  Bdd declare(Index variable, Formula formula, Index delay);
  Bdd unfold_variable(Index variable);
  Bdd expand(Formula formula);
  Bdd expand_node(Formula formula);
  Bdd combine(Operator list, const std::vector<Bdd>& operands);

  Simplifier& build_;
  BddPool& bdds_;
  std::vector<Bdd> atoms_;
  Bounds bounds_;
  Numbering<Index> variables_;
  std::vector<Part> parts_;  ///< By number in `variables_`.
  std::size_t plain_variables_ = 0;
  Numbering<std::uint64_t> chains_;
  std::unordered_map<std::uint64_t, Bdd> encoded_;
  std::unordered_map<Formula, Bdd> expanded_;
  BddPool::Memo unfolded_;
  std::vector<BddPool::Memo> after_;  ///< By letter.
  std::vector<Bdd> rests_;            ///< By remainder; `zero` until it is known.
};

}  // namespace lcp
