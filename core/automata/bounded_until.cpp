#include "automata/bounded_until.hpp"

#include <algorithm>

#include "automata/construction.hpp"
#include "automata/letter_code.hpp"

namespace lcp {
namespace {

bool holds_at(const Syntax& condition, const Alphabet& alphabet, const std::vector<Index>& letter) {
  const std::vector<Syntax>& operands = condition.operands;
  const auto holds = [&](const Syntax& operand) { return holds_at(operand, alphabet, letter); };
  switch (condition.op) {
    case Operator::label:
      return std::any_of(letter.begin(), letter.end(),
                         [&](Index label) { return alphabet.labels[label] == condition.label; });
    case Operator::negation: return !holds(operands[0]);
    case Operator::conjunction: return std::all_of(operands.begin(), operands.end(), holds);
    case Operator::disjunction: return std::any_of(operands.begin(), operands.end(), holds);
    case Operator::implication: return !holds(operands[0]) || holds(operands[1]);
    case Operator::equivalence: return holds(operands[0]) == holds(operands[1]);
    case Operator::exclusive_or: return holds(operands[0]) != holds(operands[1]);
    default: return condition.op == Operator::truth;
  }
}

std::string remaining_after(Index steps, const BoundedUntil& task) {
  const TimeWindow window{task.window.first - std::min(steps, task.window.first), task.window.last - steps};
  const Syntax until = task.keep.op == Operator::truth ? Syntax{Operator::eventually, {task.goal}, {}, window}
                                                       : Syntax{Operator::until, {task.keep, task.goal}, {}, window};
  return fully_bracketed(task.is_negated ? Syntax{Operator::negation, {until}} : until);
}

}  // namespace

Mask letters_satisfying(const Syntax& condition, const Alphabet& alphabet) {
  Mask satisfying;
  for (const std::vector<Index>& letter : alphabet.letters) satisfying.push_back(holds_at(condition, alphabet, letter));
  return satisfying;
}

std::optional<BoundedUntil> as_bounded_until(const Syntax& task) {
  if (task.op == Operator::negation) {
    std::optional<BoundedUntil> until = as_bounded_until(task.operands[0]);
    if (until) until->is_negated = !until->is_negated;
    return until;
  }
  if (!task.window || !std::all_of(task.operands.begin(), task.operands.end(), is_propositional)) return std::nullopt;
  if (task.op == Operator::until) return {{task.operands[0], task.operands[1], *task.window}};
  if (task.op == Operator::always) return {{{}, {Operator::negation, task.operands}, *task.window, true}};
  return {{{}, task.operands[0], *task.window}};
}

Automaton counting_automaton(const BoundedUntil& task, const Alphabet& alphabet, const Limits& limits) {
  const auto [first, last] = task.window;
  if (last + 2 > limits.automaton_states) refuse_automaton_states(limits.automaton_states, "", Bounds::counted);
  require_table_size(last + 2, alphabet.letters.size());
  const Mask keep = letters_satisfying(task.keep, alphabet);
  const Mask goal = letters_satisfying(task.goal, alphabet);
  const AutomatonState finished{last + 1};
  const auto decided = [&](bool is_met) { return is_met != task.is_negated ? finished : AutomatonState::violated; };
  constexpr std::size_t most_name_bytes = 200;
  const bool has_names = remaining_after(0, task).size() <= most_name_bytes;
  Automaton automaton;
  for (const Index step : indices(last + 1)) {
    Automaton::State state{{}, {}, false, has_names ? remaining_after(step, task) : ""};
    for (const Index letter : indices_of(goal)) {
      state.edges.push_back({step >= first && goal[letter]   ? decided(true)
                             : step == last || !keep[letter] ? decided(false)
                                                             : AutomatonState{step + 1}});
    }
    automaton.states.push_back(std::move(state));
  }
  automaton.states.push_back({std::vector<Automaton::Edge>(goal.size(), {finished, true}), {}, true, "true", true});
  return automaton;
}

}  // namespace lcp
