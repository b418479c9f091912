#include "learn/certified/proof/interval_iteration.hpp"

#include "solve/box_backups.hpp"
#include "solve/box_policy_iteration.hpp"
#include "solve/sweep_budget.hpp"

namespace lcp {
namespace {

/// More than the relative error of one backup.
double backup_roundoff(const Mdp& mdp) { return 2 * (longest_row(mdp) + 4) * unit_roundoff; }

void guess(IntervalSolution& solution, BoxGame game, Progress& progress) {
  guess_values(solution.model.mdp, solution.model.boxes, game, solution.values, solution.greedy, progress);
}

/// Values that every backup strictly raises are a lower bound: under the true probabilities they grow in expectation
/// along a run, which so cannot be trapped short of its reward. Values that none raises are an upper bound.
/// States that keep their `proved` value need no such check.
bool is_inductive(const IntervalSolution& guessed, const Values& proved, Tightening how) {
  const Mdp& mdp = guessed.model.mdp;
  const BoxExpectation expectation(mdp, guessed.model.boxes, how.nature);
  const double roundoff = backup_roundoff(mdp);
  for (const Index state : mdp.states()) {
    if (guessed.values[state] == proved[state]) continue;
    const double value = backup(mdp, state, how.agent, expectation, guessed.values).value;
    const bool holds = how.bound == Bound::lower ? guessed.values[state] <= value * (1 - 2 * roundoff)
                                                 : guessed.values[state] >= value * (1 + roundoff);
    if (!holds) return false;
  }
  return true;
}

/// Gets at once where sweeps would take very long to, as in a world that mixes slowly. Returns whether it could.
bool guess_and_check(IntervalSolution& solution, Tightening how, Progress& progress) {
  // The share that a guess gives up in each step, so that its check outlasts rounding.
  constexpr double margin = 1e-12;
  constexpr double underflow_margin = 1e-280;  // Keeps the check clear of numbers too small to have all their digits.
  const double largest = *std::max_element(solution.values.begin(), solution.values.end());
  const double beyond_all = how.bound == Bound::lower ? 0 : 2 * largest;
  IntervalSolution guessed = solution;
  guess(guessed, {.agent = how.agent, .nature = how.nature, .ending = margin, .ending_reward = beyond_all}, progress);
  for (const Index state : indices_of(guessed.values)) {
    double& value = guessed.values[state];
    value += outwards(how.bound) * underflow_margin;
    if (guessed.model.mdp.choices(state).empty() || !is_tighter(how.bound, value, solution.values[state]))
      value = solution.values[state];
  }
  if (!is_inductive(guessed, solution.values, how)) return false;
  solution = std::move(guessed);
  return true;
}

/// The most that one backup adds to a value.
double largest_rise(const IntervalSolution& solution) {
  const Mdp& mdp = solution.model.mdp;
  const BoxExpectation expectation(mdp, solution.model.boxes, Objective::maximise);
  const double roundoff = backup_roundoff(mdp);
  double rise = 0;
  for (const Index state : mdp.states()) {
    if (mdp.choices(state).empty()) continue;
    const double value = backup(mdp, state, Objective::maximise, expectation, solution.values).value;
    rise = std::max(rise, value * (1 + roundoff) - solution.values[state]);
  }
  return rise;
}

/// `largest_rise`, of better guesses if it is more than `harmless`.
double rise_after_refining(IntervalSolution& solution, double harmless, Progress& progress) {
  constexpr double hardly_ever = 1e-30;
  if (const double rise = largest_rise(solution); rise <= harmless) return rise;
  guess(solution,
        {.agent = Objective::maximise, .nature = Objective::maximise, .ending = hardly_ever, .ending_reward = 0},
        progress);
  for (const Index state : indices_of(solution.values))
    solution.values[state] = solution.values[solution.representative[state]];
  return largest_rise(solution);
}

/// By state, an upper bound on the expected steps. If no backup adds more than r to a count of them, then none adds
/// anything to that count over 1 - r.
Values most_steps(IntervalSolution counting, Progress& progress) {
  constexpr double rough_rise = 0.1;  // The count only multiplies a tiny error, so a tenth more does no harm.
  counting.model.mdp.cost = Numbers::repeated(counting.model.mdp.choice_count(), 1);
  std::fill(counting.values.begin(), counting.values.end(), 0);
  tighten(counting,
          {.agent = Objective::maximise,
           .nature = Objective::maximise,
           .bound = Bound::lower,
           .tolerance = rough_rise / 10},
          progress);
  const double rise = rise_after_refining(counting, rough_rise, progress);
  for (double& steps : counting.values) steps = rise < 1 ? steps / (1 - rise) : infinity;
  return std::move(counting.values);
}

}  // namespace

void tighten(IntervalSolution& solution, Tightening how, Progress& progress) {
  const Mdp& mdp = solution.model.mdp;
  const BoxExpectation expectation(mdp, solution.model.boxes, how.nature);
  const double rounded_outwards = 1 + outwards(how.bound) * backup_roundoff(mdp);
  Values& values = solution.values;
  solution.nature = how.nature;
  BoxBackups backups(mdp, expectation, how.agent, how.bound);
  SweepBudget budget(mdp, how.tolerance);
  for (const Index number : indices(budget.most_sweeps())) {
    double change = 0;
    const BackAndForth order{mdp.state_count(), number};
    for (const Index step : indices_of(order)) {
      const Index state = order[step];
      if (!backups.is_stale(state)) continue;
      const Backup best = backups.back_up(state, values);
      const double value = best.value * rounded_outwards;
      // Among equals the choice that first got there stays, since it is the one that makes progress.
      if (number == 0 || value != values[state]) solution.greedy[state] = best.choice;
      if (!is_tighter(how.bound, value, values[state])) continue;
      change = std::max(change, std::abs(value - std::exchange(values[state], value)));
      backups.note_move(state);
    }
    progress.advance(4 * mdp.target.size());
    if (change <= how.tolerance) break;
    if (budget.calls_for_policy_iteration(number, change) && guess_and_check(solution, how, progress)) break;
  }
  for (const Index state : mdp.states()) values[state] = values[solution.representative[state]];
}

// If no backup adds more than r to the values, then the truth exceeds them by at most r for each step of the run.
Values bound_from_above(IntervalSolution approximate, double precision, Progress& progress) {
  Values steps = most_steps(approximate, progress);
  const double longest = *std::max_element(steps.begin(), steps.end());
  if (longest == infinity) return steps;
  const double rise = rise_after_refining(approximate, precision / (1 + longest), progress);
  for (const Index state : indices_of(steps)) approximate.values[state] += rise * steps[state];
  return std::move(approximate.values);
}

}  // namespace lcp
