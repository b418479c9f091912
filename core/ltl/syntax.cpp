#include "ltl/syntax.hpp"

#include <algorithm>

#include "ltl/spellings.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

void collect_labels(const Syntax& task, std::vector<std::string>& labels) {
  if (task.op == Operator::label && std::find(labels.begin(), labels.end(), task.label) == labels.end()) {
    labels.push_back(task.label);
  }
  for (const Syntax& operand : task.operands) collect_labels(operand, labels);
}

std::string operator_text(const Syntax& task) {
  std::string text(usual_spelling(task.op));
  if (!task.window) return text;
  const std::string last = std::to_string(task.window->last);
  return text + "[" + (task.op == Operator::next ? last : std::to_string(task.window->first) + ":" + last) + "]";
}

}  // namespace

std::vector<std::string> labels_in(const Syntax& task) {
  std::vector<std::string> labels;
  collect_labels(task, labels);
  return labels;
}

std::string fully_bracketed(const Syntax& task) {
  if (task.op == Operator::label) return label_in_task(task.label);
  std::vector<std::string> operands;
  for (const Syntax& operand : task.operands) {
    const bool plain =
        operand.operands.empty() || (operand.op == Operator::negation && operand.operands[0].operands.empty());
    operands.push_back(plain ? fully_bracketed(operand) : "(" + fully_bracketed(operand) + ")");
  }
  if (operands.empty()) return operator_text(task);
  if (operands.size() > 1) return join(operands, " " + operator_text(task) + " ");
  return operator_text(task) + (task.op == Operator::negation ? "" : " ") + operands[0];
}

std::string label_in_task(const std::string& label) {
  const bool is_word = !label.empty() && word_bytes(label) == label.size() && !is_digit(label[0]);
  if (is_word && !word_operator(label) && count_prefix_letters(label) < label.size()) return label;
  std::string quoted = "\"";
  for (const char character : label) {
    if (character == '"' || character == '\\') quoted += '\\';
    quoted += character;
  }
  return quoted + "\"";
}

}  // namespace lcp
