#include "automata/translation.hpp"

#include <utility>

#include "automata/construction.hpp"
#include "automata/letter_code.hpp"
#include "automata/reduction.hpp"
#include "ltl/normal_form.hpp"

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
  const LetterCode code(alphabet, names);
  Ldba automaton;
  std::vector<Bdd> atoms;
  for (const Index atom : indices_of(names)) {
    Mask holds;
    for (const Index number : indices(code.truths.size())) holds.push_back(code.truths[number][atom] == 1);
    atoms.push_back(code.guard(holds, automaton.bdds));
  }
  build_reduced(automaton, task, atoms, limits, progress);
  return tabulate(automaton, code, progress);
}

}  // namespace lcp
