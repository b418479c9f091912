#include "plan/travel.hpp"

#include "plan/chain_solver.hpp"
#include "plan/total_cost.hpp"

namespace lcp {

DerivedMdp given_success(const Mdp& mdp, const EndComponents& accepting, const Values& settling_cost,
                         const Values& chance, const Mask& keeps) {
  const Mask viable = reachable_from(graph_of(mdp, keeps).transposed(mdp.state_count()), accepting.member_mask());

  DerivedMdp conditioned;
  for (const Index state : mdp.states()) {
    if (accepting.contains(state)) {
      conditioned.mdp.add_transition(mdp.state_count(), 1);
      conditioned.end_choice(settling_cost[accepting.states.of[state]], none);
    }
    for (const Index choice : mdp.choices(state)) {
      if (!viable[state] || !keeps[choice]) continue;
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

Travel plan_travel(const Mdp& mdp, const EndComponents& accepting, const Gains& gains, const Reachability& reachability,
                   const Mask& keeps, double lambda, Progress& progress) {
  // Every successful run pays the least of the gains. Leaving that out keeps a huge lambda from drowning J.
  const Values& gain_of = gains.least.value;
  const double least_gain = gain_of.empty() ? 0 : *std::min_element(gain_of.begin(), gain_of.end());
  const double gain_error = gain_of.empty() ? 0 : *std::max_element(gains.least.error.begin(), gains.least.error.end());
  Values settling_cost;
  for (const double gain : gain_of) settling_cost.push_back(lambda * (gain - least_gain));

  const DerivedMdp conditioned = given_success(mdp, accepting, settling_cost, reachability.probability.value, keeps);
  const TotalCost best = optimise_total_cost(conditioned.mdp, Aim::minimise, progress);

  Travel travel = travel_of(conditioned, best.strategy);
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
