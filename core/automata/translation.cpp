#include "automata/translation.hpp"

#include <utility>

#include "automata/bounded_until.hpp"
#include "automata/construction.hpp"
#include "automata/letter_code.hpp"
#include "automata/reduction.hpp"
#include "automata/state_names.hpp"
#include "automata/tautologies.hpp"
#include "ltl/normal_form.hpp"

namespace lcp {
namespace {

enum class Letters { all, of_one_world };

void build_reduced(Ldba& automaton, const Syntax& task, std::vector<Bdd> atoms, Letters letters,
                   const RoundPlan& rounds, const Limits& limits, Progress& progress) {
  const std::vector<std::string> names = labels_in(task);
  FormulaPool pool;
  Simplifier build(pool);
  Progression progression(build, automaton.bdds, std::move(atoms));
  const NormalForm normal = normal_form(task, names, build);
  Construction built = construct_states(progression.encode(normal.formula), progression, rounds, limits, progress);
  name_states(built, normal, progression, names);
  automaton.states = std::move(built.states);
  // Over few letters, a state can accept every word though its task is not finished: "G safe" where all is safe.
  if (letters == Letters::of_one_world)
    merge_finished_states(automaton, tautologies(automaton, built.origins, progression, names, progress));
  reduce(automaton, progress);
}

}  // namespace

Ldba translate(const Syntax& task, const Limits& limits, Progress& progress) {
  Ldba automaton;
  std::vector<Bdd> atoms;
  for (const Index atom : indices_of(labels_in(task))) atoms.push_back(automaton.bdds.variable(atom));
  build_reduced(automaton, task, atoms, Letters::all, {}, limits, progress);
  return automaton;
}

Automaton translate(const Syntax& task, const Alphabet& alphabet, const Limits& limits, Progress& progress,
                    const Patrolling& patrolling) {
  if (const auto until = as_bounded_until(task); until && until->window.last > limit::time_bound)
    return counting_automaton(*until, alphabet, limits);
  const Syntax canonical = in_canonical_order(task);
  const std::vector<std::string> names = labels_in(canonical);
  const LetterCode code(alphabet, names);
  Ldba automaton;
  std::vector<Bdd> atoms;
  for (const Index atom : indices_of(names)) {
    Mask holds;
    for (const Index number : indices(code.truths.size())) holds.push_back(code.truths[number][atom] == 1);
    atoms.push_back(code.guard(holds, automaton.bdds));
  }
  RoundPlan rounds{.most_in_any_order = patrolling.most_in_any_order, .turns_overlap = true};
  if (patrolling.find_order) {
    rounds.find_order = [&](const std::vector<Bdd>& guards, Bdd fatal) {
      std::vector<Mask> places;
      places.reserve(guards.size());
      for (const Bdd guard : guards) places.push_back(code.letters_in(guard, automaton.bdds));
      return patrolling.find_order(places, code.letters_in(fatal, automaton.bdds));
    };
  }
  build_reduced(automaton, canonical, atoms, Letters::of_one_world, rounds, limits, progress);
  return tabulate(automaton, code, progress);
}

}  // namespace lcp
