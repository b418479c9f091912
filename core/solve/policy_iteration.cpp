#include <array>
#include <optional>
#include <utility>

#include "model/attractor.hpp"
#include "model/end_components.hpp"
#include "model/quotient.hpp"
#include "solve/chains/chain_solver.hpp"
#include "solve/scc_solvers.hpp"
#include "solve/suboptimality.hpp"
#include "solve/sweeps.hpp"
#include "support/error.hpp"

namespace lcp {
namespace {

/// Stopping early loses no soundness: the error that is proved afterwards is then larger.
constexpr Index most_rounds = 500;
/// A round that changes the values by a smaller share has only swapped choices that tie.
constexpr double least_improvement = 1e-13;
/// A relative error that is below the digits shown, and so not worth another attempt at a proof.
constexpr double tight_enough = 2e-9;

struct ProofAttempt {
  double flatness;  ///< See `plateaus`.
  double margin;    ///< See `bound_suboptimality`.
};

/// A margin above all rounding makes tied choices alike, so a round or two are enough. The bound is then tight if runs
/// take thousands of steps, but not millions.
constexpr ProofEffort quick_proof{.margin = 2e-14, .most_rounds = 6};

/// Each gives a looser bound than the one before, and succeeds more often.
constexpr std::array<ProofAttempt, 3> proof_attempts = {{{1e-13, 1e-23}, {1e-12, 1e-21}, {1e-10, 1e-18}}};

SccSolution evaluate(const Mdp& scc, Strategy strategy, Progress& progress) {
  Estimates solved = ChainSolver(scc, strategy, progress).solve(under(strategy, scc.cost));
  const double error = *std::max_element(solved.error.begin(), solved.error.end());
  return {std::move(solved.value), std::move(strategy), error};
}

/// Switches to clearly better choices. Several sweeps carry an improvement far, for much less than an evaluation.
bool improve(const Mdp& scc, Objective objective, Values values, Strategy& strategy, Progress& progress) {
  const Index sweeps = is_thin(scc) ? 4 : 30;
  constexpr double gain_worth_carrying = 1e-11;
  bool has_switched = false;
  for (Index number = 0; number < sweeps; ++number) {
    const Improvement improvement = improving_sweep(scc, objective, number % 2 == 1, values, strategy);
    progress.advance(scc.target.size());
    has_switched = has_switched || improvement.has_switched;
    if (improvement.largest_share <= gain_worth_carrying) break;
  }
  return has_switched;
}

/// A first guess can cost more than numbers can hold, although the optimum does not. Then it heads for the exit.
SccSolution evaluate_guess(const Mdp& scc, Strategy guess, Progress& progress) {
  try {
    return evaluate(scc, std::move(guess), progress);
  } catch (const LimitError&) {
    return evaluate(scc, attract(scc, Mask(scc.choice_count(), true), terminal_states(scc)), progress);
  }
}

SccSolution iterate(const Mdp& scc, Objective objective, Strategy guess, Progress& progress) {
  SccSolution solution = evaluate_guess(scc, std::move(guess), progress);
  Strategy strategy = solution.strategy;
  for (Index round = 0; round < most_rounds && improve(scc, objective, solution.value, strategy, progress); ++round) {
    reroute(scc, strategy, terminal_states(scc));
    const Values before = std::exchange(solution, evaluate(scc, strategy, progress)).value;
    if (largest_relative_difference(solution.value, before) < least_improvement) break;
  }
  return solution;
}

/// As for probabilities, which are earned by leaving.
bool only_exits_cost(const Mdp& scc) {
  for (const Index choice : indices(scc.choice_count())) {
    if (scc.cost[choice] > 0 && scc.targets(choice).back() + 1 != scc.state_count()) return false;
  }
  return true;
}

/// The bound that needs no proof: no run ends better than by the best exit.
Values best_conceivable(const Mdp& scc, Objective objective) {
  const auto [least, most] = exit_value_range(scc);
  Values bound(scc.state_count(), objective == Objective::minimise ? least : only_exits_cost(scc) ? most : infinity);
  bound.back() = 0;
  return bound;
}

std::optional<Values> bound_by_suboptimality(const Mdp& scc, Objective objective, const Values& values,
                                             ProofEffort effort, Strategy& strategy, Progress& progress) {
  std::optional<Values> bound = bound_suboptimality(scc, objective, values, effort, strategy, progress);
  if (!bound) return bound;
  for (const Index state : scc.states())
    (*bound)[state] = values[state] + (objective == Objective::maximise ? 1 : -1) * (*bound)[state];
  return bound;
}

/// Groups of neighbours whose values differ by at most the share `flatness`.
Partition plateaus(const Mdp& scc, const Values& values, double flatness) {
  Graph level;
  for (const Index state : scc.states()) {
    for (const Index choice : scc.choices(state)) {
      for (const Index transition : scc.transitions(choice)) {
        const Index next = scc.target[transition];
        if (std::abs(values[next] - values[state]) <= flatness * values[state]) level.add(next);
      }
    }
    level.end_row();
  }
  return strongly_connected_components(level);
}

/// An upper bound on a maximum. Far from all danger an agent can linger for 1e30 steps at no visible loss, which
/// defeats `bound_suboptimality`. Merging each such plateau into one state ends the lingering, and can only help the
/// agent, if lingering earns nothing.
std::optional<Values> bound_with_plateaus_merged(const Mdp& scc, const Values& values, double flatness, double margin,
                                                 Progress& progress) {
  const Quotient flat = merge_states(scc, plateaus(scc, values, flatness));
  const Mask all(flat.derived.mdp.choice_count(), true);
  const Quotient acyclic =
      merge_states(flat.derived.mdp, maximal_end_components(flat.derived.mdp, all, progress).states);
  const Mdp& merged = acyclic.derived.mdp;
  SccSolution relaxed =
      iterate(merged, Objective::maximise, greedy_strategy(merged, Objective::maximise, values), progress);
  const std::optional<Values> suboptimality =
      bound_suboptimality(merged, Objective::maximise, relaxed.value, {margin}, relaxed.strategy, progress);
  if (!suboptimality) return std::nullopt;
  Values bound;
  for (const Index state : flat.representative)
    bound.push_back(relaxed.value[acyclic.representative[state]] + (*suboptimality)[acyclic.representative[state]]);
  return bound;
}

}  // namespace

SccSolution policy_iteration(const Mdp& scc, Objective objective, Strategy strategy, Progress& progress) {
  SccSolution solution = iterate(scc, objective, std::move(strategy), progress);
  Values bound = best_conceivable(scc, objective);
  const auto is_tight = [&] { return largest_relative_difference(solution.value, bound) <= tight_enough; };
  const auto adopt = [&](const std::optional<Values>& proved) {
    if (!proved) return;
    for (const Index state : scc.states()) {
      if (is_better(objective, bound[state], (*proved)[state])) bound[state] = (*proved)[state];
    }
  };

  if (Strategy rival = solution.strategy; !is_tight())
    adopt(bound_by_suboptimality(scc, objective, solution.value, quick_proof, rival, progress));
  for (const auto [flatness, margin] : proof_attempts) {
    if (!is_tight() && objective == Objective::maximise && only_exits_cost(scc))
      adopt(bound_with_plateaus_merged(scc, solution.value, flatness, margin, progress));
    if (is_tight()) break;
    Strategy rival = solution.strategy;
    adopt(bound_by_suboptimality(scc, objective, solution.value, {margin}, rival, progress));
    if (is_tight()) break;

    // The search for a proof may have come across a better strategy.
    reroute(scc, rival, terminal_states(scc));
    SccSolution other = iterate(scc, objective, std::move(rival), progress);
    if (other.error + largest_relative_difference(other.value, bound) <
        solution.error + largest_relative_difference(solution.value, bound)) {
      solution = std::move(other);
    }
  }
  solution.error += largest_relative_difference(solution.value, bound);
  return solution;
}

}  // namespace lcp
