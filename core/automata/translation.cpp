#include "automata/translation.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "automata/construction.hpp"
#include "automata/reduction.hpp"
#include "ltl/normal_form.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

void build_reduced(Ldba& automaton, const Syntax& task, std::vector<Bdd> atoms, const Limits& limits,
                   Progress& progress) {
  const std::vector<std::string> names = labels_in(task);
  FormulaPool pool;
  Simplifier build(pool);
  Progression progression(build, automaton.bdds, std::move(atoms));
  automaton.states = construct_states(normal_form(task, names, build), progression, names, limits, progress);
  reduce(automaton, progress);
}

/// Letters that the task cannot tell apart share a number, whose binary digits are the variables of the guards.
struct LetterCode {
  Numbering<std::vector<Index>> truths;  ///< For each number, 1 for each atom that holds and 0 for the others.
  std::vector<Index> of_letter;
  Index digits = 0;
};

LetterCode code_letters(const Alphabet& alphabet, const std::vector<std::string>& atom_names) {
  std::vector<Index> atom_of_label;
  for (const std::string& label : alphabet.labels) {
    atom_of_label.push_back(
        static_cast<Index>(std::find(atom_names.begin(), atom_names.end(), label) - atom_names.begin()));
  }
  LetterCode code;
  for (const std::vector<Index>& letter : alphabet.letters) {
    std::vector<Index> truth(atom_names.size(), 0);
    for (const Index label : letter) {
      if (atom_of_label[label] < truth.size()) truth[atom_of_label[label]] = 1;
    }
    code.of_letter.push_back(code.truths.number(truth));
  }
  code.digits = static_cast<Index>(std::bit_width(code.truths.size() - 1));
  return code;
}

/// Numbers that no letter has repeat the last one, so that every guard stands for real letters.
Bdd atom_in_code(const LetterCode& code, Index atom, BddPool& bdds) {
  std::vector<Bdd> layer;
  for (const Index number : indices(1U << code.digits)) {
    layer.push_back(code.truths[std::min(number, code.truths.size() - 1)][atom] == 1 ? Bdd::one : Bdd::zero);
  }
  for (Index digit = code.digits; digit-- > 0;) {
    const Index half = 1U << digit;
    for (const Index number : indices(half))
      layer[number] = bdds.choose(bdds.variable(digit), layer[number + half], layer[number]);
  }
  return layer[0];
}

bool admits(const BddPool& bdds, Bdd guard, Index number) {
  while (bdds.top(guard) != none) guard = bdds.branch(guard, bdds.top(guard), ((number >> bdds.top(guard)) & 1U) != 0);
  return guard == Bdd::one;
}

Automaton tabulate(const Ldba& source, const LetterCode& code, Progress& progress) {
  if (std::uint64_t{source.states.size()} * code.of_letter.size() > 4 * limit::automaton_edges) {
    throw LimitError({"The task's automaton has too many states for a world with " +
                          format_count(count_of(code.of_letter)) + " different sets of labels.",
                      {"spec"}});
  }
  const Components components = strongly_connected_components(graph_of(source));
  const Mask accepting = components_with_accepting_cycle(source, components);
  Automaton automaton;
  for (const Index index : indices_of(source.states)) {
    const Ldba::State& from = source.states[index];
    Automaton::State state{{}, {}, accepting[components.of[index]], from.remaining};
    for (const Index number : code.of_letter) {
      const auto edge = std::find_if(from.edges.begin(), from.edges.end(), [&](const Ldba::Edge& option) {
        return admits(source.bdds, option.guard, number);
      });
      state.edges.push_back(edge == from.edges.end() ? Automaton::Edge{}
                                                     : Automaton::Edge{AutomatonState{edge->target}, edge->accepting});
      progress.advance(from.edges.size());
    }
    for (const Index target : from.jumps) state.jumps.push_back(AutomatonState{target});
    automaton.states.push_back(std::move(state));
  }
  return automaton;
}

}  // namespace

Ldba translate(const Syntax& task, const Limits& limits, Progress& progress) {
  Ldba automaton;
  std::vector<Bdd> atoms;
  for (const Index atom : indices_of(labels_in(task))) atoms.push_back(automaton.bdds.variable(atom));
  build_reduced(automaton, task, atoms, limits, progress);
  return automaton;
}

Automaton translate(const Syntax& task, const Alphabet& alphabet, const Limits& limits, Progress& progress) {
  const std::vector<std::string> names = labels_in(task);
  const LetterCode code = code_letters(alphabet, names);
  Ldba automaton;
  std::vector<Bdd> atoms;
  for (const Index atom : indices_of(names)) atoms.push_back(atom_in_code(code, atom, automaton.bdds));
  build_reduced(automaton, task, atoms, limits, progress);
  return tabulate(automaton, code, progress);
}

}  // namespace lcp
