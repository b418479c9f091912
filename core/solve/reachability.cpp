#include "solve/reachability.hpp"

#include <utility>

#include "model/qualitative_reachability.hpp"
#include "solve/total_cost.hpp"

namespace lcp {

namespace {

/// Graph analysis has found 0 and 1. For the rest, a step earns its probability of entering an almost sure state.
Reachability solve_open_states(const Mdp& mdp, const SccOrder& sccs, Mask possible, Mask almost_sure,
                               Objective objective, Progress& progress) {
  MdpView open{mdp, possible, [&](Index state, ChoiceList& choices) {
                 for (const Index choice : mdp.choices(state)) {
                   double success = 0;
                   for (const Index transition : mdp.transitions(choice)) {
                     const Index next = mdp.target[transition];
                     choices.add_transition(next, mdp.probability[transition]);
                     if (almost_sure[next]) success += mdp.probability[transition];
                   }
                   choices.end_choice(success, choice);
                 }
               }};
  open.may_have_choices.remove(almost_sure);
  TotalCost best = optimise_total_cost(open, sccs, objective, progress);
  for (const Index state : mdp.states())
    best.optimum.value[state] = almost_sure[state] ? 1 : std::min(1.0, best.optimum.value[state]);
  return {std::move(best.optimum), std::move(possible), std::move(almost_sure), std::move(best.strategy)};
}

}  // namespace

Reachability maximise_reachability(const Mdp& mdp, const SccOrder& sccs, const Mask& goal, Progress& progress) {
  QualitativeReachability certain = qualitative_reachability(mdp, sccs, goal, progress);
  return solve_open_states(mdp, sccs, std::move(certain.possible), std::move(certain.almost_sure), Objective::maximise,
                           progress);
}

// To linger for ever is to miss the goal, so the best strategies are among those that leave the open states.
Reachability minimise_missing(const Mdp& mdp, const SccOrder& sccs, const Mask& goal, Progress& progress) {
  QualitativeReachability reaching = qualitative_reachability(mdp, sccs, goal, progress);
  reaching.possible.flip();
  reaching.almost_sure.flip();
  return solve_open_states(mdp, sccs, std::move(reaching.almost_sure), std::move(reaching.possible),
                           Objective::minimise, progress);
}

}  // namespace lcp
