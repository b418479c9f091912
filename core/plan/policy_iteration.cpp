#include <optional>
#include <utility>

#include "model/attractor.hpp"
#include "model/end_components.hpp"
#include "model/quotient.hpp"
#include "plan/block_solvers.hpp"
#include "plan/chain_solver.hpp"
#include "plan/headroom.hpp"
#include "support/error.hpp"

namespace lcp {
namespace {

constexpr Index most_rounds = 500;

BlockSolution evaluate(const Mdp& block, Strategy strategy, Progress& progress) {
  Estimates solved = ChainSolver(block, strategy, progress).solve(under(strategy, block.cost));
  const double error = *std::max_element(solved.error.begin(), solved.error.end());
  return {std::move(solved.value), std::move(strategy), error};
}

/// Switches to clearly better choices. Several sweeps carry an improvement far, for much less than an evaluation.
bool improve(const Mdp& block, Aim aim, Values values, Strategy& strategy, Progress& progress) {
  constexpr Index sweeps = 30;
  constexpr double noise = 1e-14;
  const ExactExpectation expectation{block};
  bool switched = false;
  for (Index number = 0; number < sweeps && (number == 0 || switched); ++number) {
    sweep(block, aim, expectation, values, BackAndForth{block.state_count(), number}, [&](Index state, Backup best) {
      if (best.choice == strategy[state]) return best.value;
      const double current = block.cost[strategy[state]] + expectation(strategy[state], values);
      if (std::abs(best.value - current) <= noise * current) return current;
      strategy[state] = best.choice;
      switched = true;
      return best.value;
    });
    progress.advance(block.target.size());
  }
  return switched;
}

/// A first guess can cost more than numbers can hold, although the optimum does not. Then it heads for the exit.
BlockSolution evaluate_guess(const Mdp& block, Strategy guess, Progress& progress) {
  try {
    return evaluate(block, std::move(guess), progress);
  } catch (const LimitError&) {
    return evaluate(block, attract(block, Mask(block.choice_count(), true), terminal_states(block)), progress);
  }
}

BlockSolution iterate(const Mdp& block, Aim aim, Strategy guess, Progress& progress) {
  BlockSolution solution = evaluate_guess(block, std::move(guess), progress);
  Strategy strategy = solution.strategy;
  for (Index round = 0; round < most_rounds && improve(block, aim, solution.value, strategy, progress); ++round) {
    reroute(block, strategy, terminal_states(block));
    const Values before = std::exchange(solution, evaluate(block, strategy, progress)).value;
    if (largest_relative_difference(solution.value, before) < 1e-13) break;
  }
  return solution;
}

/// The bound that needs no proof: no run ends better than by the best exit.
Values best_conceivable(const Mdp& block, Aim aim) {
  const auto [least, most] = exit_value_range(block);
  Values bound(block.state_count(), aim == Aim::maximise ? most : least);
  bound.back() = 0;
  return bound;
}

/// Groups of neighbours whose values differ by at most `flatness`.
Components plateaus(const Mdp& block, const Values& values, double flatness) {
  Graph level;
  for (const Index state : block.states()) {
    for (const Index choice : block.choices(state)) {
      for (const Index transition : block.transitions(choice)) {
        const Index next = block.target[transition];
        if (std::abs(values[next] - values[state]) <= flatness * values[state]) level.add(next);
      }
    }
    level.end_row();
  }
  return strongly_connected_components(level);
}

/// An upper bound on a maximum. Far from all danger an agent can linger for 1e30 steps at no visible loss, which
/// defeats `prove_headroom`. Merging each such plateau into one state ends the lingering, and can only help the agent.
std::optional<Values> bound_with_plateaus_merged(const Mdp& block, const Values& values, double flatness, double margin,
                                                 Progress& progress) {
  const Quotient flat = merge_states(block, plateaus(block, values, flatness));
  const Mask all(flat.derived.mdp.choice_count(), true);
  const Quotient acyclic =
      merge_states(flat.derived.mdp, maximal_end_components(flat.derived.mdp, all, progress).states);
  const Mdp& merged = acyclic.derived.mdp;
  Strategy strategy(merged.state_count(), none);
  for (const Index state : merged.states()) {
    if (!merged.choices(state).empty())
      strategy[state] = backup(merged, state, Aim::maximise, ExactExpectation{merged}, values).choice;
  }
  BlockSolution relaxed = iterate(merged, Aim::maximise, std::move(strategy), progress);
  const std::optional<Values> headroom =
      prove_headroom(merged, Aim::maximise, relaxed.value, margin, relaxed.strategy, progress);
  if (!headroom) return std::nullopt;
  Values bound;
  for (const Index state : flat.stand_in)
    bound.push_back(relaxed.value[acyclic.stand_in[state]] + (*headroom)[acyclic.stand_in[state]]);
  return bound;
}

}  // namespace

BlockSolution policy_iteration(const Mdp& block, Aim aim, Strategy strategy, Progress& progress) {
  BlockSolution solution = iterate(block, aim, std::move(strategy), progress);
  Values bound = best_conceivable(block, aim);
  const auto is_tight = [&] { return largest_relative_difference(solution.value, bound) <= 2e-9; };
  const auto tighten = [&](const std::optional<Values>& proved) {
    for (const Index state : proved ? block.states() : indices(0)) {
      if (is_better(aim, bound[state], (*proved)[state])) bound[state] = (*proved)[state];
    }
  };

  for (const auto& [flatness, margin] : {std::pair{1e-13, 1e-23}, {1e-12, 1e-21}, {1e-10, 1e-18}}) {
    if (!is_tight() && aim == Aim::maximise)
      tighten(bound_with_plateaus_merged(block, solution.value, flatness, margin, progress));
    if (is_tight()) break;
    Strategy rival = solution.strategy;
    std::optional<Values> proved = prove_headroom(block, aim, solution.value, margin, rival, progress);
    for (const Index state : proved ? block.states() : indices(0)) {
      (*proved)[state] = solution.value[state] + (aim == Aim::maximise ? 1 : -1) * (*proved)[state];
    }
    tighten(proved);
    if (is_tight()) break;

    // The search for a proof may have come across a better strategy.
    reroute(block, rival, terminal_states(block));
    BlockSolution other = iterate(block, aim, std::move(rival), progress);
    if (other.error + largest_relative_difference(other.value, bound) <
        solution.error + largest_relative_difference(solution.value, bound)) {
      solution = std::move(other);
    }
  }
  solution.error += largest_relative_difference(solution.value, bound);
  return solution;
}

}  // namespace lcp
