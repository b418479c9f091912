#include "ltl/syntax.hpp"

#include <algorithm>
#include <map>
#include <utility>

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

bool is_propositional(const Syntax& task) {
  const bool is_temporal = task.op >= Operator::next && task.op <= Operator::strong_release;
  return !is_temporal && std::all_of(task.operands.begin(), task.operands.end(), is_propositional);
}

Syntax in_canonical_order(Syntax task) {
  for (Syntax& operand : task.operands) operand = in_canonical_order(std::move(operand));
  if (task.op != Operator::conjunction && task.op != Operator::disjunction) return task;
  std::multimap<std::string, Syntax> by_text;
  const auto add = [&](const Syntax& operand) { by_text.emplace(fully_bracketed(operand), operand); };
  for (const Syntax& operand : task.operands) {
    if (operand.op == task.op) {
      std::for_each(operand.operands.begin(), operand.operands.end(), add);
    } else {
      add(operand);
    }
  }
  task.operands.clear();
  for (auto& entry : by_text) task.operands.push_back(std::move(entry.second));
  return task;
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
