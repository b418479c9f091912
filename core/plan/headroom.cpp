#include "plan/headroom.hpp"

#include "model/attractor.hpp"
#include "plan/chain_solver.hpp"

namespace lcp {
namespace {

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

}  // namespace

std::optional<Values> prove_headroom(const Mdp& block, Aim aim, const Values& values, double margin, Strategy& strategy,
                                     Progress& progress) {
  const Values advantage = advantages(block, aim, values, margin);
  for (Index round = 0; round < 100; ++round) {
    Values headroom = ChainSolver(block, strategy, progress).solve_signed(under(strategy, advantage));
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

}  // namespace lcp
