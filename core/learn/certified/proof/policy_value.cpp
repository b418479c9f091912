#include "learn/certified/proof/policy_value.hpp"

#include <utility>

#include "learn/certified/proof/gain_bounds.hpp"
#include "learn/certified/proof/interval_iteration.hpp"

namespace lcp {
namespace {

/// By state, a bound on the gain of the accepting bottom SCC that it is in; else 0.
Values bound_gains(const IntervalChain& chain, Bound bound, const BoundOptions& options,
                   std::vector<IntervalSolution>& biases, Progress& progress) {
  const Mdp& mdp = chain.model.mdp;
  Mask recurs(mdp.choice_count(), false);
  for (Index state = 1; state < chain.model.unseen(); ++state)
    recurs[mdp.first_choice[state]] = chain.bottom_sccs.in_accepting_bottom_scc[state];
  const EndComponents bottom_sccs = maximal_end_components(mdp, std::move(recurs), progress);
  Values gains(mdp.state_count(), 0);
  for (const Index scc : indices(bottom_sccs.size())) {
    GainBound found = bound_gain(chain.model, bottom_sccs,
                                 {.component = scc, .bound = bound, .precision = options.gain_precision()}, progress);
    for (const Index state : bottom_sccs.states.members[scc])
      gains[state] = std::clamp(found.gain, options.least_cost, options.largest_cost);
    biases.push_back(std::move(found.solution));
  }
  return gains;
}

}  // namespace

std::vector<Index> confining_components(const IntervalChain& chain, const MecMap& components) {
  std::vector<Index> component_of(chain.model.mdp.state_count(), none);
  for (Index state = 1; state < chain.model.unseen(); ++state)
    component_of[state] = components(chain.estimated.configuration[state].product_state);
  const Mask confined = confined_to_part(MdpGraph{chain.model.mdp}, component_of);
  for (const Index state : indices_of(component_of)) {
    if (!confined[state]) component_of[state] = none;
  }
  return component_of;
}

PolicyValueBound bound_policy_value(const IntervalChain& chain, const PolicyProbabilityBounds& probability,
                                    const MecMap& components, Bound bound, const BoundOptions& options,
                                    Progress& progress) {
  const IntervalMdp& model = chain.model;
  const Values& weight = (bound == Bound::upper ? probability.upper : probability.lower).values;
  const std::vector<Index> confined_to = confining_components(chain, components);
  const auto step_cost = [&](Index state, Index choice) {
    const bool is_in_j = confined_to[state] == none && !chain.finished[state] && chain.bottom_sccs.can_succeed[state];
    return only_if(is_in_j, weight[state] * model.mdp.cost[choice]);
  };
  PolicyValueBound result;
  // Sweeps rise to a total cost whichever way nature leans, so an upper bound takes one more step.
  result.transient = unmerged(select_choices(model, step_cost, never_stops), Values(weight.size(), 0));
  tighten(result.transient,
          {.agent = towards(bound),
           .nature = towards(bound),
           .bound = Bound::lower,
           .tolerance = options.policy_value_change()},
          progress);
  result.value = model.at_start(bound == Bound::lower
                                    ? result.transient.values
                                    : bound_from_above(result.transient, options.policy_value_precision(), progress),
                                bound);

  if (options.gain_is_fixed()) {
    result.value += options.lambda * options.largest_cost * model.at_start(weight, bound);
  } else {
    result.gain =
        bound_final_reward(model, bound_gains(chain, bound, options, result.biases, progress), bound, progress);
    result.value += options.lambda * model.at_start(result.gain->values, bound);
  }
  return result;
}

}  // namespace lcp
