#pragma once

#include <vector>

#include "automata/progression.hpp"
#include "support/progress.hpp"

namespace lcp {

/// The remainders that the automaton may jump to from a remainder. Each implies it, and has no G, W or R beneath an
/// F, U or M, so it can be checked deterministically.
///
/// A jump guesses which of those G, W and R subformulas hold for ever from now on (the set Y in the master theorem of
/// Esparza, Křetínský and Sickert, LICS 2018). These become `true` and an obligation; the others become `false`, U
/// and M. The guess is about the limit alone and loses nothing by being late, which makes it good for MDPs.
class Jumps {
 public:
  Jumps(Progression& progression, Progress& progress) : progression_(progression), progress_(progress) {}

  std::vector<Bdd> targets_from(Bdd remainder);

 private:
  Progression& progression_;
  Progress& progress_;
  Numbering<Index> rests_;
  Rows targets_;  ///< By number in `rests_`.
};

}  // namespace lcp
