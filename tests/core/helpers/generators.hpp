#pragma once

#include <string>
#include <vector>

#include "support/random.hpp"
#include "worlds/table/table.hpp"

namespace lcp::testing {

/// A fully bracketed task over a, b and c that uses every operator.
std::string random_task(Random& random, int depth);

/// The same, with a time bound on most operators.
std::string random_timed_task(Random& random, int depth);

struct TableShape {
  Index states;
  Index most_actions;
  Index most_outcomes;
  std::vector<double> costs = {1};
};

/// A table that declares a, b and c. It tends to drift towards later states, so that it has several end components.
Table random_table(Random& random, const TableShape& shape);

}  // namespace lcp::testing
