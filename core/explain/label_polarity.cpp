#include "explain/label_polarity.hpp"

#include <algorithm>

namespace lcp {
namespace {

bool asks_for(const Syntax& formula, const std::string& label, bool holding) {
  if (formula.op == Operator::label) return holding && formula.label == label;
  if (formula.op == Operator::negation) return asks_for(formula.operands[0], label, !holding);
  if (formula.op == Operator::implication) return asks_for(formula.operands[1], label, holding);
  return std::any_of(formula.operands.begin(), formula.operands.end(),
                     [&](const Syntax& operand) { return asks_for(operand, label, holding); });
}

}  // namespace

int label_polarity(const Task& task, const Automaton& automaton, const Alphabet& alphabet, Index label) {
  const std::string& name = alphabet.labels[label];
  if (task.formula) return asks_for(*task.formula, name, true) ? 1 : asks_for(*task.formula, name, false) ? -1 : 0;
  if (std::find(task.labels.begin(), task.labels.end(), name) == task.labels.end()) return 0;
  for (const Index letter : indices_of(alphabet.letters)) {
    if (std::binary_search(alphabet.letters[letter].begin(), alphabet.letters[letter].end(), label) &&
        automaton.read(AutomatonState::initial, Letter{letter}).target != AutomatonState::violated)
      return 1;
  }
  return -1;
}

}  // namespace lcp
