#pragma once

#include <vector>

#include "ltl/syntax.hpp"
#include "support/random.hpp"

namespace lcp::testing {

/// An infinite word that ends in a loop. Bits 0, 1 and 2 of a letter are a, b and c.
struct Lasso {
  std::vector<Index> letters;
  Index loop_start;

  Index next(Index position) const { return position + 1 < letters.size() ? position + 1 : loop_start; }
};

Lasso random_lasso(Random& random);

/// LTL's semantics, straight from the definitions.
bool satisfies(const Lasso& word, const Syntax& task, Index position = 0);

}  // namespace lcp::testing
