#include "solve/cost_to_reach.hpp"

#include "model/attractor.hpp"
#include "model/end_components.hpp"
#include "model/qualitative_reachability.hpp"

namespace lcp {
namespace {

/// By state, a choice by which the goal may be missed; `none` where every strategy reaches it.
Strategy ways_to_miss(const Mdp& mdp, Progress& progress) {
  const Mask all(mdp.choice_count(), true);
  const EndComponents refuges = maximal_end_components(mdp, all, progress);
  Strategy strategy = attract(mdp, all, refuges.member_mask());
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) {
      if (refuges.stays[choice]) strategy[state] = choice;
    }
  }
  return strategy;
}

}  // namespace

TotalCost cost_to_reach(const Mdp& mdp, Objective objective, Progress& progress) {
  Strategy missing(mdp.state_count(), none);
  const SccOrder sccs = sccs_of(mdp);
  Mask is_finite;
  if (objective == Objective::minimise) {
    is_finite = qualitative_reachability(mdp, sccs, terminal_states(mdp), progress).almost_sure;
  } else {
    missing = ways_to_miss(mdp, progress);
    for (const Index choice : missing) is_finite.push_back(choice == none);
  }
  const MdpView finite{mdp, is_finite, [&](Index state, ChoiceList& choices) {
                         for (const Index choice : mdp.choices(state)) {
                           if (mdp.all_targets(choice, [&](Index next) { return is_finite[next]; }))
                             choices.copy_choice(mdp, choice, mdp.cost[choice]);
                         }
                       }};
  TotalCost best = optimise_total_cost(finite, sccs, objective, progress);
  for (const Index state : mdp.states()) {
    if (is_finite[state]) continue;
    best.optimum.value[state] = infinity;
    best.strategy[state] = missing[state];
  }
  return best;
}

}  // namespace lcp
