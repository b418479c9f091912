#include "session/exercise.hpp"

#include "session/question.hpp"

namespace lcp {

Comparison compare_with_intended(const Scenario& scenario, std::string_view intended, const Limits& limits,
                                 Progress& progress) {
  if (scenario.automaton) return {Comparison::Verdict::automaton};
  const auto generator = generator_of(scenario);
  const Vocabulary vocabulary = generator->vocabulary();
  Syntax solution;
  try {
    solution = *generator->parse_spec(std::string(intended), vocabulary).formula;
  } catch (const Error&) {
    return {Comparison::Verdict::unreadable_intended};
  }
  const Syntax attempt = *generator->parse_spec(scenario.spec, vocabulary).formula;
  if (fully_bracketed(attempt) == fully_bracketed(solution)) return {Comparison::Verdict::same};

  Comparison result{Comparison::Verdict::same};
  try {
    result.word = separating_word(attempt, solution, limits, progress);
    if (!result.word) return result;
  } catch (const LimitError&) {
    // Over the few letters of this world, the automata may still be small.
  }

  Warnings unused;
  const auto build = [&](const Syntax& task) {
    return generator->build(StateSet::reachable, {labels_in(task), scenario.parameters.cost}, limits, progress, unused);
  };
  try {
    result.built = build({Operator::conjunction, {attempt, solution}});
    result.verdict = Comparison::Verdict::no_dynamics;
    if (!result.built.world.has_dynamics()) return result;
    result.run = separating_run(attempt, solution, result.built.world, limits, progress);
  } catch (const LimitError&) {
    return {Comparison::Verdict::too_large};
  } catch (const InputError&) {
    // A condition can fail in some state. If the student's own do not, it was one of the intended formula's.
    build(attempt);
    return {Comparison::Verdict::unreadable_intended};
  }
  result.verdict = result.run ? Comparison::Verdict::different : Comparison::Verdict::same_here;
  if (result.run) result.word.reset();
  result.public_labels = labels_in(attempt);
  result.public_labels.insert(result.public_labels.end(), vocabulary.labels.begin(), vocabulary.labels.end());
  return result;
}

}  // namespace lcp
