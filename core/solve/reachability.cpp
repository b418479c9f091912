#include "solve/reachability.hpp"

#include <utility>

#include "model/attractor.hpp"
#include "solve/total_cost.hpp"

namespace lcp {

namespace {

/// Graph analysis has found 0 and 1. For the rest, a step earns its probability of entering an almost sure state.
Reachability solve_open_states(const Mdp& mdp, Mask possible, Mask almost_sure, Objective objective,
                               Progress& progress) {
  DerivedMdp open;
  open.reserve(mdp.state_count(), 0, 0);
  if (possible != almost_sure) open.reserve(mdp.state_count(), mdp.choice_count(), mdp.target.size());
  const auto add_choices = [&](Index state) {
    for (const Index choice : mdp.choices(state)) {
      double success = 0;
      for (const Index transition : mdp.transitions(choice)) {
        open.mdp.add_transition(mdp.target[transition], mdp.probability[transition]);
        if (almost_sure[mdp.target[transition]]) success += mdp.probability[transition];
      }
      open.end_choice(success, choice);
    }
  };
  for (const Index state : mdp.states()) {
    if (possible[state] && !almost_sure[state]) add_choices(state);
    open.mdp.end_state();
  }
  TotalCost best = optimise_total_cost(open.mdp, objective, progress);
  for (const Index state : mdp.states())
    best.optimum.value[state] = almost_sure[state] ? 1 : std::min(1.0, best.optimum.value[state]);
  return {std::move(best.optimum), std::move(possible), std::move(almost_sure),
          open.original(std::move(best.strategy))};
}

}  // namespace

Reachability maximise_reachability(const Mdp& mdp, const Mask& goal, Progress& progress) {
  QualitativeReachability certain = qualitative_reachability(mdp, goal);
  return solve_open_states(mdp, std::move(certain.possible), std::move(certain.almost_sure), Objective::maximise,
                           progress);
}

// To linger for ever is to miss the goal, so the best strategies are among those that leave the open states.
Reachability minimise_missing(const Mdp& mdp, const Mask& goal, Progress& progress) {
  QualitativeReachability reaching = qualitative_reachability(mdp, goal);
  reaching.possible.flip();
  reaching.almost_sure.flip();
  return solve_open_states(mdp, std::move(reaching.almost_sure), std::move(reaching.possible), Objective::minimise,
                           progress);
}

}  // namespace lcp
