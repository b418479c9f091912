#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "ltl/normal_form.hpp"
#include "support/graph.hpp"

namespace lcp {

/// Formulas for people, in which time bounds are not spelt out: `F<=2 a` for `a | X a | X[2] a`. They share the pool
/// with those that are translated.
class Shorthand {
 public:
  Shorthand(Simplifier& build, const NormalForm& task) : build_(build), pool_(build.pool()), task_(task) {}

  /// An equivalent formula, with bounds wherever steps can be joined.
  Formula shorten(Formula formula);
  /// What remains of the formula after a letter, given by the truth of each atom. It is yet to be shortened.
  Formula after(Formula formula, const Mask& letter);
  /// With only the brackets that it needs, cut short with "..." after about `most_bytes`.
  std::string text(Formula formula, const std::vector<std::string>& atoms, std::size_t most_bytes) const;

 private:
  Formula shorten_list(const FormulaNode& list);
  Formula within(Index bound, Operator op, std::vector<Formula> operands);

  Simplifier& build_;
  FormulaPool& pool_;
  const NormalForm& task_;
  std::unordered_map<Formula, Formula> shortened_;
};

}  // namespace lcp
