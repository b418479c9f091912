#include "solve/suboptimality.hpp"

#include "model/attractor.hpp"
#include "solve/chains/chain_solver.hpp"

namespace lcp {
namespace {

/// By choice, how much it improves on the values in one step, rounded up, plus `margin` times the state's value.
Values advantages(const Mdp& scc, Objective objective, const Values& values, double margin) {
  Values advantage;
  for (const Index state : scc.states()) {
    for (const Index choice : scc.choices(state)) {
      double magnitude = scc.cost[choice];
      for (const Index transition : scc.transitions(choice)) {
        magnitude += scc.probability[transition] * std::abs(values[scc.target[transition]] - values[state]);
      }
      const double change = scc.cost[choice] + expected_change(scc, state, choice, values);
      const double roundoff = (scc.transitions(choice).size() + 3) * unit_roundoff * magnitude;
      advantage.push_back((objective == Objective::maximise ? change : -change) + roundoff + margin * values[state]);
    }
  }
  return advantage;
}

}  // namespace

std::optional<Values> bound_suboptimality(const Mdp& scc, Objective objective, const Values& values, ProofEffort effort,
                                          Strategy& strategy, Progress& progress) {
  // This is policy iteration on the advantages.
  const double margin = effort.margin;
  constexpr Index sweeps_per_advantage_round = 20;
  const Values advantage = advantages(scc, objective, values, margin);
  for (Index round = 0; round < effort.most_rounds; ++round) {
    Values suboptimality = ChainSolver(scc, strategy, progress).solve_signed(under(strategy, advantage));
    bool switched = false;
    bool has_moved = true;
    for (Index number = 0; number < sweeps_per_advantage_round && has_moved && (number == 0 || switched); ++number) {
      has_moved = false;
      for (const Index step : indices(scc.state_count() - 1)) {
        const Index state = number % 2 == 0 ? step : scc.state_count() - 2 - step;
        // The margin leaves room for the rounding of this very test.
        double excess = margin * values[state] / 2;
        if (8 * unit_roundoff * std::abs(suboptimality[state]) > excess && values[state] > 0) return std::nullopt;
        Index best = none;
        for (const Index choice : scc.choices(state)) {
          const double rise = advantage[choice] + expected_change(scc, state, choice, suboptimality);
          if (rise <= excess) continue;
          excess = rise;
          best = choice;
        }
        if (best == none) continue;
        has_moved = true;
        switched = switched || best != strategy[state];
        strategy[state] = best;
        suboptimality[state] += excess;
      }
      progress.advance(scc.target.size());
    }
    if (!has_moved) return suboptimality;
    if (!switched || reroute(scc, strategy, terminal_states(scc))) break;
  }
  return std::nullopt;
}

}  // namespace lcp
