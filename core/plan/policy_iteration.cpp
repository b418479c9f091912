#include <optional>
#include <utility>

#include "model/attractor.hpp"
#include "plan/block_solvers.hpp"
#include "plan/chain_solver.hpp"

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
    sweep(block, aim, expectation, values, number, [&](Index state, Backup best) {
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

double largest_relative_difference(const Values& values, const Values& others) {
  double largest = 0;
  for (const Index state : indices_of(values)) {
    if (values[state] != others[state])
      largest = std::max(largest, std::abs(values[state] - others[state]) / values[state]);
  }
  return largest;
}

BlockSolution iterate(const Mdp& block, Aim aim, Strategy strategy, Progress& progress) {
  BlockSolution solution = evaluate(block, strategy, progress);
  for (Index round = 0; round < most_rounds && improve(block, aim, solution.value, strategy, progress); ++round) {
    reroute(block, strategy, terminal_states(block));
    const Values before = std::exchange(solution, evaluate(block, strategy, progress)).value;
    if (largest_relative_difference(solution.value, before) < 1e-13) break;
  }
  return solution;
}

/// By choice, how much it improves on the values in one step, rounded up, plus `margin` times the state's value.
Values advantages(const Mdp& block, Aim aim, const Values& values, double margin) {
  Values advantage;
  for (const Index state : block.states()) {
    for (const Index choice : block.choices(state)) {
      double magnitude = block.cost[choice];
      for (const Index transition : block.transitions(choice)) {
        magnitude += block.probability[transition] * std::abs(values[block.target[transition]] - values[state]);
      }
      const double change = block.cost[choice] + expected_change(block, state, choice, values);
      const double roundoff = (block.transitions(choice).size() + 3) * unit_roundoff * magnitude;
      advantage.push_back((aim == Aim::maximise ? change : -change) + roundoff + margin * values[state]);
    }
  }
  return advantage;
}

Values total_of_signed(const Mdp& block, const Strategy& strategy, const Values& by_choice, Progress& progress) {
  Values gains = under(strategy, by_choice);
  Values losses(gains.size());
  for (const Index state : indices_of(gains)) {
    losses[state] = std::max(0.0, -gains[state]);
    gains[state] = std::max(0.0, gains[state]);
  }
  ChainSolver solver(block, strategy, progress);
  Values total = solver.solve(gains).value;
  const Values lost = solver.solve(losses).value;
  for (const Index state : indices_of(total)) total[state] -= lost[state];
  return total;
}

/// By state, a bound on the total advantage that any strategy can collect: the optimum is at most that much better
/// than `values`. Holding it apart from the values gives twice the digits. `strategy` becomes the one that collects
/// most.
std::optional<Values> prove_headroom(const Mdp& block, Aim aim, const Values& values, double margin, Strategy& strategy,
                                     Progress& progress) {
  const Values advantage = advantages(block, aim, values, margin);
  for (Index round = 0; round < most_rounds / 5; ++round) {
    Values headroom = total_of_signed(block, strategy, advantage, progress);
    bool inductive = true;
    bool switched = false;
    for (Index number = 0; number < 20 && (number == 0 || switched); ++number) {
      for (const Index step : indices(block.state_count() - 1)) {
        const Index state = number % 2 == 0 ? step : block.state_count() - 2 - step;
        // The margin leaves room for the rounding of this very test.
        double excess = margin * values[state] / 2;
        if (8 * unit_roundoff * std::abs(headroom[state]) > excess && values[state] > 0) return std::nullopt;
        Index best = none;
        for (const Index choice : block.choices(state)) {
          const double gain = advantage[choice] + expected_change(block, state, choice, headroom);
          if (gain <= excess) continue;
          excess = gain;
          best = choice;
        }
        if (best == none) continue;
        inductive = false;
        switched = switched || best != strategy[state];
        strategy[state] = best;
        headroom[state] += excess;
      }
      progress.advance(block.target.size());
    }
    if (inductive) return headroom;
    if (!switched || reroute(block, strategy, terminal_states(block))) break;
  }
  return std::nullopt;
}

/// The bound that needs no proof: no run ends better than by the best exit.
Values best_conceivable(const Mdp& block, Aim aim) {
  const auto [least, most] = exit_value_range(block);
  Values bound(block.state_count(), aim == Aim::maximise ? most : least);
  bound.back() = 0;
  return bound;
}

}  // namespace

BlockSolution policy_iteration(const Mdp& block, Aim aim, Strategy strategy, Progress& progress) {
  constexpr double good_enough = 1e-11;
  BlockSolution solution = iterate(block, aim, std::move(strategy), progress);
  Values bound = best_conceivable(block, aim);
  const double direction = aim == Aim::maximise ? 1 : -1;
  for (const double margin : {1e-22, 1e-19, 1e-16, 1e-13}) {
    if (largest_relative_difference(solution.value, bound) <= good_enough) break;
    Strategy rival = solution.strategy;
    const std::optional<Values> headroom = prove_headroom(block, aim, solution.value, margin, rival, progress);
    for (const Index state : headroom ? block.states() : indices(0)) {
      const double proved = solution.value[state] + direction * (*headroom)[state];
      if (is_better(aim, bound[state], proved)) bound[state] = proved;
    }
    if (largest_relative_difference(solution.value, bound) <= good_enough) break;

    // The search for a proof may have come across a better strategy.
    reroute(block, rival, terminal_states(block));
    BlockSolution other = iterate(block, aim, std::move(rival), progress);
    const bool improved = largest_relative_difference(other.value, bound) <
                          largest_relative_difference(solution.value, bound) - good_enough;
    if (improved) solution = std::move(other);
    if (headroom && !improved) break;
  }
  solution.error += largest_relative_difference(solution.value, bound);
  return solution;
}

}  // namespace lcp
