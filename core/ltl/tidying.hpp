#pragma once

#include <vector>

#include "ltl/simplifier.hpp"

namespace lcp {

/// A formula seen as F or G of an operand over some steps. Any formula is that, if only over step 0.
struct Windowed {
  Formula operand;
  TimeWindow window;
};

/// `op` is F or G.
Windowed as_windowed(const FormulaPool& pool, Formula formula, Operator op);

/// A conjunction or disjunction without the operands that others plainly make needless.
Formula tidy_list(Operator op, std::vector<Formula> operands, Simplifier& build);

/// A sum of products as a formula that is easy to read: without parts that others plainly imply, and with the demands
/// that all alternatives share written once.
Formula tidy_sum(std::vector<std::vector<Formula>> alternatives, Simplifier& build);

}  // namespace lcp
