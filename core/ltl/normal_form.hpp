#pragma once

#include <string>
#include <vector>

#include "ltl/simplifier.hpp"
#include "ltl/syntax.hpp"

namespace lcp {

/// Spelt out, `F<=2 a` is `a | X a | X[2] a`, which lets all of Boolean logic simplify it. Counted, it stays one
/// formula, which is far less work where bounds are long or many.
enum class Bounds { spelt_out, counted };

struct NormalForm {
  struct Until {
    Formula spelt_out;
    Formula bounded;
  };

  Formula formula;
  /// Each bounded U in it, and its negation, which are hard to recognise once they are spelt out.
  std::vector<Until> untils;
};

/// The task with negations pushed to the labels. A label's atom is its place in `atoms`.
NormalForm normal_form(const Syntax& task, const std::vector<std::string>& atoms, Bounds bounds, Simplifier& build);

}  // namespace lcp
