#include "ltl/english.hpp"

#include <algorithm>
#include <array>

#include "ltl/spellings.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

std::string clause(const Syntax& task);

bool is_negated_label(const Syntax& task) {
  return task.op == Operator::negation && task.operands[0].op == Operator::label;
}

/// Whether the clause's words would run on into what follows or precedes it.
bool sprawls(const Syntax& task) { return is_infix(task.op); }

std::string operand(const Syntax& task) { return sprawls(task) ? "(" + clause(task) + ")" : clause(task); }

/// An operand with words after it: "at some point a holds until b holds" would have two readings.
std::string closed(const Syntax& task) {
  return task.operands.empty() || is_negated_label(task) ? clause(task) : "(" + clause(task) + ")";
}

std::string steps(Index count) { return std::to_string(count) + (count == 1 ? " step" : " steps"); }

std::string span(TimeWindow window) {
  return "from " + std::to_string(window.first) + " to " + steps(window.last) + " ahead";
}

std::string sometime(TimeWindow window) {
  return window.first == 0 ? "within " + steps(window.last) : "at some point " + span(window);
}

/// A chain of X, as one delay.
std::string delay_clause(const Syntax& task) {
  static constexpr std::array numerals = {"zero", "one",   "two",   "three", "four", "five",
                                          "six",  "seven", "eight", "nine",  "ten"};
  Index count = 0;
  const Syntax* due = &task;
  for (; due->op == Operator::next; due = due->operands.data()) count += due->window ? due->window->first : 1;
  return (count < numerals.size() ? numerals[count] : std::to_string(count)) +
         (count == 1 ? " step later " : " steps later ") + operand(*due);
}

std::string temporal_prefix(const Syntax& task) {
  const Syntax& inner = task.operands[0];
  const bool always = task.op == Operator::always;
  if (task.window)
    return (always ? "at every step " + span(*task.window) : sometime(*task.window)) + " " + operand(inner);
  if (!inner.window && inner.op == (always ? Operator::eventually : Operator::always)) {
    return (always ? "again and again " : "from some point on ") + operand(inner.operands[0]);
  }
  if (!always) return "at some point " + operand(inner);
  if (is_negated_label(inner)) return label_in_task(inner.operands[0].label) + " never holds";
  if (inner.op == Operator::negation) return "it never happens that " + closed(inner.operands[0]);
  if (inner.op == Operator::implication)
    return "whenever " + closed(inner.operands[0]) + ", " + operand(inner.operands[1]);
  return "at every step " + operand(inner);
}

std::string list(const Syntax& task) {
  std::vector<std::string> parts;
  bool plain = true;
  for (const Syntax& part : task.operands) {
    // A comma ends a clause, unless the clause has one of its own.
    const std::string text = operand(part);
    parts.push_back(!sprawls(part) && text.find(", ") != std::string::npos ? "(" + text + ")" : text);
    plain = plain && (part.operands.empty() || is_negated_label(part));
  }
  return join(parts, std::string(plain ? " " : ", ") + (task.op == Operator::conjunction ? "and " : "or "));
}

std::string clause(const Syntax& task) {
  const std::vector<Syntax>& parts = task.operands;
  switch (task.op) {
    case Operator::truth: return "anything goes";
    case Operator::falsity: return "the impossible happens";
    case Operator::label: return label_in_task(task.label) + " holds";
    case Operator::negation:
      return is_negated_label(task) ? label_in_task(parts[0].label) + " does not hold"
                                    : "it is not so that " + closed(parts[0]);
    case Operator::next: return delay_clause(task);
    case Operator::eventually:
    case Operator::always: return temporal_prefix(task);
    case Operator::until:
      return closed(parts[0]) + " until " + closed(parts[1]) + ", which must happen" +
             (task.window ? " " + sometime(*task.window) : "");
    case Operator::weak_until: return closed(parts[0]) + " until " + closed(parts[1]) + ", or else for ever";
    case Operator::release:
      return closed(parts[1]) + " up to and including a step when " + closed(parts[0]) + ", or else for ever";
    case Operator::strong_release:
      return closed(parts[1]) + " up to and including a step when " + closed(parts[0]) + ", which must come";
    case Operator::conjunction:
    case Operator::disjunction: return list(task);
    case Operator::exclusive_or: return "either " + closed(parts[0]) + " or " + closed(parts[1]) + ", but not both";
    case Operator::implication: return "if " + closed(parts[0]) + ", then " + operand(parts[1]);
    case Operator::equivalence: return closed(parts[0]) + " if and only if " + closed(parts[1]);
  }
  return "";
}

/// Beginners expect a bare label to mean "eventually", so the sentence says that it means now.
std::string top_clause(const Syntax& task) {
  if (task.op == Operator::label || is_negated_label(task)) return clause(task) + " at the very start";
  if (task.op != Operator::conjunction && task.op != Operator::disjunction) return clause(task);
  std::vector<std::string> parts;
  for (const Syntax& part : task.operands) {
    const std::string text = top_clause(part);
    parts.push_back(part.op == Operator::conjunction || part.op == Operator::disjunction ? "(" + text + ")" : text);
  }
  return join(parts, task.op == Operator::conjunction ? "; and " : "; or ");
}

}  // namespace

std::string in_english(const Syntax& task) {
  std::string sentence = top_clause(task) + ".";
  // Labels keep their case.
  const std::string first_word = sentence.substr(0, sentence.find(' '));
  const std::vector<std::string> labels = labels_in(task);
  if (sentence[0] >= 'a' && sentence[0] <= 'z' && std::find(labels.begin(), labels.end(), first_word) == labels.end()) {
    sentence[0] = static_cast<char>(sentence[0] - 'a' + 'A');
  }
  return sentence;
}

}  // namespace lcp
