#include "solve/reachability.hpp"

#include <utility>

#include "model/attractor.hpp"
#include "solve/total_cost.hpp"

namespace lcp {

// Graph analysis finds 0 and 1. For the rest, a step earns its probability of entering an almost sure state.
Reachability maximise_reachability(const Mdp& mdp, const Mask& goal, Progress& progress) {
  QualitativeReachability certain = qualitative_reachability(mdp, goal);
  Mask& possible = certain.possible;
  Mask& almost_sure = certain.almost_sure;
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
  TotalCost best = optimise_total_cost(open.mdp, Objective::maximise, progress);
  for (const Index state : mdp.states())
    best.optimum.value[state] = almost_sure[state] ? 1 : std::min(1.0, best.optimum.value[state]);
  return {std::move(best.optimum), std::move(possible), std::move(almost_sure),
          open.original(std::move(best.strategy))};
}

}  // namespace lcp
