#pragma once

#include <optional>
#include <string>
#include <vector>

#include "support/index.hpp"

namespace lcp {

enum class Operator {
  falsity,
  truth,
  label,
  negation,
  next,
  eventually,
  always,
  until,
  weak_until,
  release,
  strong_release,
  conjunction,
  disjunction,
  exclusive_or,
  implication,
  equivalence,
};

/// The steps from `first` to `last`, both included, counting now as 0.
struct TimeWindow {
  Index first;
  Index last;
};

/// A task as it was written. Conjunctions and disjunctions have two or more operands.
struct Syntax {
  Operator op = Operator::truth;
  std::vector<Syntax> operands = {};
  std::string label = {};
  std::optional<TimeWindow> window = {};
};

/// The labels in order of first use.
std::vector<std::string> labels_in(const Syntax& task);

/// Whether it has no temporal operator, and so speaks of one state.
bool is_propositional(const Syntax& task);

/// The task with the operands of each `&` and `|` in one list, ordered by their text.
Syntax in_canonical_order(Syntax task);

/// The task with brackets around every operand that is not a plain label, in a form that parses back to it.
std::string fully_bracketed(const Syntax& task);

/// The label as it can be typed in a task: in quotes unless it is a plain word.
std::string label_in_task(const std::string& label);

}  // namespace lcp
