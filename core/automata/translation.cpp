#include "automata/translation.hpp"

#include <algorithm>
#include <utility>

#include "automata/bounded_until.hpp"
#include "automata/letter_code.hpp"
#include "automata/reduction.hpp"
#include "automata/state_names.hpp"
#include "automata/tautologies.hpp"
#include "ltl/normal_form.hpp"
#include "support/error.hpp"

namespace lcp {
namespace {

// Steps are those of a `BddPool`'s budget. A million take a few tenths of a second at most.
constexpr std::uint64_t least_steps = 2'000'000;
constexpr std::uint64_t steps_per_whole_state = 200;
constexpr std::uint64_t steps_per_reached_state = 15;
/// Past so many, or the least steps, counters are far quicker.
constexpr std::size_t most_spelt_out_states = 10'000;
/// Of a whole automaton, where a world could guide the construction instead.
constexpr std::uint64_t most_optional_steps = 6'000'000;

bool has_time_bounds(const Syntax& task) {
  return task.window || std::any_of(task.operands.begin(), task.operands.end(), has_time_bounds);
}

/// Tries the constructions in turn, from the one with the best result to the one that goes furthest.
struct Translator {
  const Syntax& task;
  const LetterCode* code;  ///< Null for all sets of the labels.
  const Patrolling& patrolling;
  const Guide& guide;
  Progress& progress;
  std::vector<std::string> names = labels_in(task);

  Ldba translate(Bounds first, const Limits& limits) const {
    const Bounds bounds = has_time_bounds(task) ? Bounds::counted : Bounds::spelt_out;
    if (bounds == Bounds::counted && first == Bounds::spelt_out) {
      try {
        return build(first, std::min(limits.automaton_states, most_spelt_out_states), least_steps);
      } catch (const LimitError&) {  // NOLINT(bugprone-empty-catch): the next way may do.
      }
    }
    if (!guide.search) return build(bounds, limits.automaton_states, steps_per_whole_state * limits.automaton_states);
    try {
      const std::size_t most_states = std::min(limits.automaton_states, guide.most_whole_states);
      return build(bounds, most_states, std::min(most_optional_steps, steps_per_whole_state * most_states));
    } catch (const LimitError&) {
      const std::size_t most_states = limits.reached_automaton_states;
      // A lower limit on states should not also refuse what is within it.
      return build(bounds, most_states,
                   steps_per_reached_state * std::max(most_states, Limits().reached_automaton_states), true);
    }
  }

  Ldba build(Bounds bounds, std::size_t most_states, std::uint64_t most_steps, bool is_guided = false) const {
    Ldba automaton;
    BddPool& bdds = automaton.bdds;
    FormulaPool pool;
    Simplifier simplifier(pool);
    Progression progression(simplifier, bdds, atoms(bdds), bounds);
    const NormalForm normal = normal_form(task, names, bounds, simplifier);
    const RoundPlan rounds = round_plan(bdds);
    bdds.set_budget(std::max(least_steps, most_steps), advice_on_size(bounds));
    const Bdd start = progression.encode(normal.formula);
    Construction built =
        is_guided ? construct_reached_states(start, progression, rounds, *code, guide.search, most_states, progress)
                  : construct_states(start, progression, rounds, most_states, progress);
    bdds.set_budget(BddPool::no_budget);
    name_states(built, normal, progression, names);
    automaton.states = std::move(built.states);
    // Over few letters, a state can accept every word though its task is not finished: "G safe" where all is safe.
    if (code != nullptr)
      merge_finished_states(automaton, tautologies(automaton, built.origins, progression, names, progress));
    // With edges missing, states would look dead or alike that are not.
    if (is_guided) {
      unmark_edges_between_components(automaton);
    } else {
      reduce(automaton, progress);
    }
    return automaton;
  }

  std::vector<Bdd> atoms(BddPool& bdds) const {
    std::vector<Bdd> truths;
    for (const Index atom : indices_of(names)) {
      if (code == nullptr) {
        truths.push_back(bdds.variable(atom));
        continue;
      }
      Mask holds;
      for (const Index number : indices(code->truths.size())) holds.push_back(code->truths[number][atom] == 1);
      truths.push_back(code->guard(holds, bdds));
    }
    return truths;
  }

  RoundPlan round_plan(const BddPool& bdds) const {
    RoundPlan rounds{.most_in_any_order = patrolling.most_in_any_order, .turns_overlap = code != nullptr};
    if (!patrolling.find_order) return rounds;
    rounds.find_order = [&](const std::vector<Bdd>& guards, Bdd fatal) {
      std::vector<Mask> places;
      places.reserve(guards.size());
      for (const Bdd guard : guards) places.push_back(code->letters_in(guard, bdds));
      return patrolling.find_order(places, code->letters_in(fatal, bdds));
    };
    return rounds;
  }
};

}  // namespace

Ldba translate(const Syntax& task, const Limits& limits, Progress& progress, Bounds bounds) {
  return Translator{task, nullptr, {}, {}, progress}.translate(bounds, limits);
}

Automaton translate(const Syntax& task, const Alphabet& alphabet, const Limits& limits, Progress& progress,
                    const Patrolling& patrolling, const Guide& guide) {
  if (const auto until = as_bounded_until(task); until && until->window.last > limit::time_bound)
    return counting_automaton(*until, alphabet, limits);
  const Syntax canonical = in_canonical_order(task);
  const LetterCode code(alphabet, labels_in(canonical));
  return tabulate(Translator{canonical, &code, patrolling, guide, progress}.translate(Bounds::spelt_out, limits), code,
                  progress);
}

}  // namespace lcp
