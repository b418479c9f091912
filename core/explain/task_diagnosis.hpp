#pragma once

#include <string>
#include <vector>

#include "explain/solution.hpp"
#include "support/error.hpp"

namespace lcp {

// These are for tasks that are formulas.

/// Why no policy can succeed.
struct Impossibility {
  enum class Cause { unsatisfiable, unreachable_label, conflict };

  Cause cause;
  std::vector<std::string> conjuncts;  ///< A smallest set of the task's conjuncts that cannot hold together.
  std::string message;
};

/// For a solution whose best chance is exactly 0.
Impossibility explain_impossibility(const Solution& solution, const Limits& limits, Progress& progress);

/// Warns if the task asks for less than it seems to: if every policy satisfies it, or if a rule in it can be kept by
/// never setting it off.
Warnings find_trivialities(const Solution& solution, const Limits& limits, Progress& progress);

}  // namespace lcp
