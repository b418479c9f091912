#pragma once

#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "automata/bdd.hpp"
#include "ltl/simplifier.hpp"
#include "support/graph.hpp"

namespace lcp {

/// A label or a temporal formula that is due `delay` steps from now.
struct Part {
  Formula formula;
  Index delay;
};

/// What remains of a task as letters are read: the function "af" of Esparza, Křetínský and Sickert.
///
/// A remainder is a Boolean function of parts, so remainders that are propositionally equal are one automaton state.
/// The letter's variables come before all parts, so an unfolded remainder first branches on the letter.
class Progression {
 public:
  /// `atoms` gives each atom's truth as a function of the letter's variables.
  Progression(Simplifier& build, BddPool& bdds, std::vector<Bdd> atoms);

  Simplifier& build() { return build_; }
  const FormulaPool& formulas() const { return build_.pool(); }
  BddPool& bdds() { return bdds_; }

  Bdd encode(Formula formula, Index delay = 0);
  /// What the next letter must be, and what remains after it. GF and FG formulas do not change with a letter.
  Bdd unfold(Bdd remainder);

  static bool is_letter_variable(Index variable) { return variable < first_part_variable; }
  std::vector<Part> parts_of(Bdd remainder) const;
  bool is_recurrence_goal(Formula formula) const;
  bool is_persistence_goal(Formula formula) const;

  /// Replaces each part by the remainder that `replacement` gives for it.
  template <class Replacement>
  Bdd replace_parts(Bdd remainder, const Replacement& replacement) {
    return bdds_.substitute(remainder, [&](Index variable) { return replacement(part_of(variable)); });
  }

  static Part part_of(Index variable);

  /// The remainder as a tidy sum of products, unless it has too many.
  std::optional<Formula> decode(Bdd remainder);
  /// Which atoms hold in one of the letters that the guard admits.
  Mask letter_in(Bdd guard) const;

 private:
  static constexpr Index first_part_variable = Index{1} << 31U;

  Bdd variable_for(Part part);
  Bdd expand(Formula formula);
  Bdd expand_node(Formula formula);
  Bdd combine(Operator list, const std::vector<Bdd>& operands);

  Simplifier& build_;
  BddPool& bdds_;
  std::vector<Bdd> atoms_;
  std::unordered_set<Index> variables_in_use_;
  std::unordered_map<std::uint64_t, Bdd> encoded_;
  std::unordered_map<Formula, Bdd> expanded_;
  BddPool::Memo unfolded_;
};

}  // namespace lcp
