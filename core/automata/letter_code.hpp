#pragma once

#include <string>
#include <vector>

#include "automata/automaton.hpp"
#include "automata/ldba.hpp"
#include "support/progress.hpp"

namespace lcp {

/// Letters that a task cannot tell apart share a number, whose binary digits are the variables of the guards.
struct LetterCode {
  LetterCode(const Alphabet& alphabet, const std::vector<std::string>& atom_names);

  /// The guard that admits the numbers that `numbers` marks.
  Bdd guard(const Mask& numbers, BddPool& bdds) const;
  Bdd guard(Index number, BddPool& bdds) const;
  /// By letter, whether the guard admits it.
  Mask letters_in(Bdd guard, const BddPool& bdds) const;

  Numbering<std::vector<Index>> truths;  ///< For each number, 1 for each atom that holds and 0 for the others.
  std::vector<Index> of_letter;
  Index digits = 0;
};

/// The automaton as a table over the letters.
Automaton tabulate(const Ldba& source, const LetterCode& code, Progress& progress);

/// Throws `LimitError` if a table of so many states would be too large.
void require_table_size(std::size_t states, std::size_t letters);

}  // namespace lcp
