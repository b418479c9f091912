#include "solve/cost_to_reach.hpp"

#include "model/attractor.hpp"
#include "model/end_components.hpp"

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
  Mask is_finite;
  if (objective == Objective::minimise) {
    is_finite = qualitative_reachability(mdp, terminal_states(mdp)).almost_sure;
  } else {
    missing = ways_to_miss(mdp, progress);
    for (const Index choice : missing) is_finite.push_back(choice == none);
  }
  DerivedMdp finite;
  finite.reserve(mdp.state_count(), mdp.choice_count(), mdp.target.size());
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) {
      if (!is_finite[state] || !mdp.all_targets(choice, [&](Index next) { return is_finite[next]; })) continue;
      for (const Index transition : mdp.transitions(choice))
        finite.mdp.add_transition(mdp.target[transition], mdp.probability[transition]);
      finite.end_choice(mdp.cost[choice], choice);
    }
    finite.mdp.end_state();
  }
  TotalCost best = optimise_total_cost(finite.mdp, objective, progress);
  best.strategy = finite.original(std::move(best.strategy));
  for (const Index state : mdp.states()) {
    if (is_finite[state]) continue;
    best.optimum.value[state] = infinity;
    best.strategy[state] = missing[state];
  }
  return best;
}

}  // namespace lcp
