#include "plan/travel.hpp"

#include "plan/chain_solver.hpp"
#include "plan/total_cost.hpp"

namespace lcp {

namespace {

/// The states that can settle by the choices kept. That is all with a usable chance, unless their way leads through
/// some without.
Mask viable_states(const Mdp& mdp, const EndComponents& accepting, const Reachability& reachability,
                   const Mask& keeps) {
  for (const Index state : mdp.states()) {
    if (reachability.possible[state] && reachability.probability.value[state] < smallest_usable_probability)
      return reachable_from(reversed(graph_of(mdp, keeps)), accepting.member_mask());
  }
  return reachability.possible;
}

}  // namespace

DerivedMdp given_success(const Product& product, const EndComponents& accepting, const Values& settling_cost,
                         const Reachability& reachability, const Mask& keeps) {
  const Mdp& mdp = product.mdp;
  const Values& chance = reachability.probability.value;
  const Mask viable = viable_states(mdp, accepting, reachability, keeps);
  const double cheapest = settling_cost.empty() ? 0 : *std::min_element(settling_cost.begin(), settling_cost.end());
  Mask is_entered(mdp.state_count(), false);

  DerivedMdp conditioned;
  conditioned.reserve(mdp.state_count(), mdp.choice_count(), mdp.target.size());
  for (const Index state : mdp.states()) {
    bool goes_on = viable[state] && (state < product.situations.size() || is_entered[state]);
    if (accepting.contains(state)) {
      conditioned.mdp.add_transition(mdp.state_count(), 1);
      conditioned.end_choice(settling_cost[accepting.states.of[state]], none);
      goes_on = conditioned.mdp.cost.back() > cheapest;
    }
    for (const Index choice : goes_on ? mdp.choices(state) : indices(0)) {
      if (!keeps[choice]) continue;
      const auto weight = [&](Index transition) {
        const Index next = mdp.target[transition];
        return viable[next] ? mdp.probability[transition] * (chance[next] / chance[state]) : 0;
      };
      double total = 0;
      for (const Index transition : mdp.transitions(choice)) total += weight(transition);
      if (total == 0) continue;
      for (const Index transition : mdp.transitions(choice)) {
        if (weight(transition) > 0) conditioned.mdp.add_transition(mdp.target[transition], weight(transition) / total);
      }
      is_entered[conditioned.mdp.target.back()] = true;
      conditioned.end_choice(mdp.cost[choice], choice);
    }
    conditioned.mdp.end_state();
  }
  conditioned.mdp.end_state();
  return conditioned;
}

Travel travel_of(const DerivedMdp& conditioned, const Strategy& strategy) {
  Travel travel{conditioned.original(strategy), Mask(strategy.size() - 1), {}, {}, {}};
  travel.strategy.pop_back();
  for (const Index state : indices_of(travel.settles))
    travel.settles[state] = strategy[state] != none && travel.strategy[state] == none;
  return travel;
}

Mask keeping_choices(const Mdp& mdp, const Reachability& reachability, double tie, bool stays_sure) {
  const Values& chance = reachability.probability.value;
  Mask keeps(mdp.choice_count(), false);
  for (const Index state : mdp.states()) {
    if (chance[state] < smallest_usable_probability) continue;
    for (const Index choice : mdp.choices(state)) {
      keeps[choice] = stays_sure && reachability.sure[state]
                          ? mdp.all_targets(choice, [&](Index next) { return reachability.sure[next]; })
                          : choice == reachability.strategy[state] ||
                                expected_change(mdp, state, choice, chance) >= -tie * chance[state];
    }
  }
  return keeps;
}

Travel plan_travel(const Product& product, const EndComponents& accepting, const Gains& gains,
                   const Reachability& reachability, const Mask& keeps, double lambda, Progress& progress) {
  const Mdp& mdp = product.mdp;
  // Every successful run pays the least of the gains. Leaving that out keeps a huge lambda from drowning J.
  const Values& gain_of = gains.least.value;
  const double least_gain = gain_of.empty() ? 0 : *std::min_element(gain_of.begin(), gain_of.end());
  const double gain_error = gain_of.empty() ? 0 : *std::max_element(gains.least.error.begin(), gains.least.error.end());
  Values settling_cost;
  for (const double gain : gain_of) settling_cost.push_back(lambda * (gain - least_gain));

  const DerivedMdp conditioned = given_success(product, accepting, settling_cost, reachability, keeps);
  TotalCost best = optimise_total_cost(conditioned.mdp, Aim::minimise, progress);

  Travel travel = travel_of(conditioned, best.strategy);
  if (std::all_of(gain_of.begin(), gain_of.end(), [&](double gain) { return gain == least_gain; })) {
    travel.transient_cost = std::move(best.optimum.value);
    travel.gain.assign(mdp.state_count(), least_gain);
    travel.error = std::move(best.optimum.error);
    for (double& error : travel.error) error += gain_error;
    return travel;
  }
  Values extra_gain(conditioned.mdp.state_count(), 0);
  for (const Index state : mdp.states()) {
    if (travel.settles[state]) extra_gain[state] = gain_of[accepting.states.of[state]] - least_gain;
  }
  Values step_cost = under(travel.strategy, mdp.cost);
  step_cost.push_back(0);
  ChainSolver chain(conditioned.mdp, best.strategy, progress);
  const Estimates transient = chain.solve(step_cost);
  const Estimates extra = chain.solve(extra_gain);
  for (const Index state : mdp.states()) {
    travel.transient_cost.push_back(transient.value[state]);
    travel.gain.push_back(least_gain + extra.value[state]);
    const double ours = transient.value[state] + lambda * extra.value[state];
    const double mismatch = ours > 0 ? std::abs(1 - best.optimum.value[state] / ours) : 0;
    travel.error.push_back(best.optimum.error[state] + mismatch + gain_error + transient.error[state] +
                           extra.error[state]);
  }
  return travel;
}

}  // namespace lcp
