#pragma once

#include <string>
#include <vector>

#include "ltl/simplifier.hpp"
#include "ltl/syntax.hpp"

namespace lcp {

struct NormalForm {
  struct Until {
    Formula spelt_out;
    Formula bounded;
  };

  Formula formula;
  /// Each bounded U in it, and its negation, which are hard to recognise once they are spelt out.
  std::vector<Until> untils;
};

/// The task with negations pushed to the labels and time bounds spelt out. A label's atom is its place in `atoms`.
NormalForm normal_form(const Syntax& task, const std::vector<std::string>& atoms, Simplifier& build);

}  // namespace lcp
