#include "learn/certified/proof/interval_iteration.hpp"

#include "solve/chain_solver.hpp"

namespace lcp {
namespace {

/// Sweeps that would take longer than this give way to policy iteration, whose rounds cost as much as hundreds of them.
constexpr Index patient_sweeps = 600;
constexpr Index most_policy_rounds = 30;
/// The transitions that sweeps may visit where policy iteration has failed too.
constexpr std::size_t most_sweep_work = 20'000'000;
/// The share of its value that a guess gives up in each step, so that its proof outlasts rounding.
constexpr double guess_margin = 1e-12;
/// Keeps the check clear of numbers too small to have all their digits.
constexpr double underflow_margin = 1e-280;

/// More than the relative error of one backup.
double backup_roundoff(const Mdp& mdp) {
  Index longest_row = 0;
  for (const Index choice : indices(mdp.choice_count()))
    longest_row = std::max(longest_row, mdp.transitions(choice).size());
  return 2 * (longest_row + 4) * unit_roundoff;
}

/// Policy iteration for both players at once, on runs that each step cuts short with the chance `ending`, for the prize
/// `ending_prize`. Nothing rests on it: its result is a guess until it has been checked.
void guess_values(IntervalSolution& guess, Aims aims, double ending, double ending_prize, Progress& progress) {
  const Mdp& mdp = guess.model.mdp;
  const BoxExpectation expectation(mdp, guess.model.boxes, aims.nature);
  Values masses(mdp.target.size());
  for (Index round = 0; round < most_policy_rounds; ++round) {
    Mdp chain;
    Values rewards;
    for (const Index state : mdp.states()) {
      if (mdp.choices(state).empty()) {
        rewards.push_back(guess.values[state]);
        chain.add_transition(mdp.state_count(), 1);
      } else {
        const Index choice = guess.greedy[state] = backup(mdp, state, aims.agent, expectation, guess.values).choice;
        for (const Index transition : mdp.transitions(choice)) masses[transition] = 0;
        expectation.distribute(choice, guess.values,
                               [&](Index transition, double mass) { masses[transition] += mass; });
        for (const Index transition : mdp.transitions(choice)) {
          if (masses[transition] > 0) chain.add_transition(mdp.target[transition], (1 - ending) * masses[transition]);
        }
        rewards.push_back((1 - ending) * mdp.cost[choice] + ending * ending_prize);
        chain.add_transition(mdp.state_count(), ending);
      }
      chain.end_choice(0);
      chain.end_state();
    }
    chain.end_state();
    rewards.push_back(0);
    const Values values = ChainSolver(chain, first_choices(chain), progress).solve(rewards).value;
    bool moved = false;
    for (const Index state : mdp.states()) {
      moved = moved || std::abs(values[state] - guess.values[state]) > guess_margin / 10 * values[state];
      guess.values[state] = values[state];
    }
    if (!moved) break;
  }
}

/// Values that every backup strictly raises are a lower bound: under the true probabilities they grow in expectation
/// along a run, which so cannot be trapped short of its prize. Values that none raises are an upper bound.
/// States that keep their `proved` value need no such check.
bool is_inductive(const IntervalSolution& guess, const Values& proved, Aims aims, Objective direction) {
  const Mdp& mdp = guess.model.mdp;
  const BoxExpectation expectation(mdp, guess.model.boxes, aims.nature);
  const double roundoff = backup_roundoff(mdp);
  for (const Index state : mdp.states()) {
    if (guess.values[state] == proved[state]) continue;
    const double value = backup(mdp, state, aims.agent, expectation, guess.values).value;
    const bool holds = direction == Objective::maximise ? guess.values[state] <= value * (1 - 2 * roundoff)
                                                        : guess.values[state] >= value * (1 + roundoff);
    if (!holds) return false;
  }
  return true;
}

/// Gets at once where sweeps would take very long to, as in a world that mixes slowly. Returns whether it could.
bool leap(IntervalSolution& solution, Aims aims, Objective direction, Progress& progress) {
  const double largest = *std::max_element(solution.values.begin(), solution.values.end());
  IntervalSolution guess = solution;
  guess_values(guess, aims, guess_margin, direction == Objective::maximise ? 0 : 2 * largest, progress);
  for (const Index state : indices_of(guess.values)) {
    double& value = guess.values[state];
    value += direction == Objective::maximise ? -underflow_margin : underflow_margin;
    if (guess.model.mdp.choices(state).empty() || !is_better(direction, value, solution.values[state]))
      value = solution.values[state];
  }
  if (!is_inductive(guess, solution.values, aims, direction)) return false;
  solution.values = std::move(guess.values);
  solution.greedy = std::move(guess.greedy);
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

/// `largest_rise`, after policy iteration if it is more than `harmless`.
double rise_after_refining(IntervalSolution& solution, double harmless, Progress& progress) {
  constexpr double hardly_ever = 1e-30;
  if (const double rise = largest_rise(solution); rise <= harmless) return rise;
  guess_values(solution, {Objective::maximise, Objective::maximise}, hardly_ever, 0, progress);
  for (const Index state : indices_of(solution.values))
    solution.values[state] = solution.values[solution.representative[state]];
  return largest_rise(solution);
}

/// By state, an upper bound on the expected steps. If no backup adds more than r to a count of them, then none adds
/// anything to that count over 1 - r.
Values most_steps(IntervalSolution counting, Progress& progress) {
  constexpr double rough_rise = 0.1;
  std::fill(counting.model.mdp.cost.begin(), counting.model.mdp.cost.end(), 1);
  std::fill(counting.values.begin(), counting.values.end(), 0);
  tighten(counting, {Objective::maximise, Objective::maximise}, Objective::maximise, rough_rise / 10, progress);
  const double rise = rise_after_refining(counting, rough_rise, progress);
  for (double& steps : counting.values) steps = rise < 1 ? steps / (1 - rise) : infinity;
  return std::move(counting.values);
}

}  // namespace

void tighten(IntervalSolution& solution, Aims aims, Objective direction, double tolerance, Progress& progress) {
  constexpr Index stretch = 50;
  const Mdp& mdp = solution.model.mdp;
  const BoxExpectation expectation(mdp, solution.model.boxes, aims.nature);
  const double outwards = 1 + (direction == Objective::maximise ? -1 : 1) * backup_roundoff(mdp);
  const std::size_t most_sweeps = std::clamp<std::size_t>(most_sweep_work / (mdp.target.size() + 1), 500, 20'000);
  const auto patience = static_cast<Index>(std::min<std::size_t>(patient_sweeps, most_sweeps - 1));
  Values& values = solution.values;
  solution.nature = aims.nature;
  double change_a_stretch_ago = infinity;
  bool has_leapt = false;
  for (Index number = 0; number < most_sweeps; ++number) {
    double change = 0;
    sweep(mdp, aims.agent, expectation, values, BackAndForth{mdp.state_count(), number}, [&](Index state, Backup best) {
      const double value = best.value * outwards;
      // Among equals the choice that first got there stays, since it is the one that makes progress.
      if (number == 0 || value != values[state]) solution.greedy[state] = best.choice;
      if (!is_better(direction, value, values[state])) return values[state];
      change = std::max(change, std::abs(value - values[state]));
      return value;
    });
    progress.advance(4 * mdp.target.size());
    if (change <= tolerance) break;
    if (has_leapt || number % stretch != 0) continue;
    const Index stretches_left = (patience - std::min(patience, number)) / stretch;
    // Values first have to cross the model, and the change may not fall until then.
    has_leapt = number >= 2 * stretch && !will_converge(change, change_a_stretch_ago, stretches_left, tolerance);
    if (has_leapt && leap(solution, aims, direction, progress)) break;
    change_a_stretch_ago = change;
  }
  for (const Index state : mdp.states()) values[state] = values[solution.representative[state]];
}

// If no backup adds more than r to the values, then the truth exceeds them by at most r for each step of the run.
void bound_from_above(IntervalSolution& solution, double tolerance, Progress& progress) {
  const Values steps = most_steps(solution, progress);
  const double longest = *std::max_element(steps.begin(), steps.end());
  if (longest == infinity) {
    solution.values = steps;
    return;
  }
  const double rise = rise_after_refining(solution, tolerance / (1 + longest), progress);
  for (const Index state : indices_of(steps)) solution.values[state] += rise * steps[state];
}

}  // namespace lcp
