#pragma once

#include <string>
#include <vector>

#include "ltl/simplifier.hpp"
#include "ltl/syntax.hpp"

namespace lcp {

/// The task with negations pushed to the labels and time bounds spelt out. A label's atom is its place in `atoms`.
Formula normal_form(const Syntax& task, const std::vector<std::string>& atoms, Simplifier& build);

}  // namespace lcp
