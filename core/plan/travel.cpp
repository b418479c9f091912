#include "plan/travel.hpp"

#include "plan/chain_solver.hpp"
#include "plan/total_cost.hpp"

namespace lcp {

namespace {

/// The states that can settle by the choices kept. That is all with a usable chance, unless their way leads through
/// some without.
Mask viable_states(const Mdp& mdp, const Endings& endings, const Reachability& reachability, const Mask& keeps) {
  for (const Index state : mdp.states()) {
    if (reachability.possible[state] && reachability.probability.value[state] < smallest_usable_probability)
      return reachable_from(reversed(graph_of(mdp, keeps)), endings.possible);
  }
  return reachability.possible;
}

}  // namespace

DerivedMdp given_success(const Product& product, const Endings& endings, double lambda,
                         const Reachability& reachability, const Mask& keeps) {
  const Mdp& mdp = product.mdp;
  const Values& chance = reachability.probability.value;
  const Mask viable = viable_states(mdp, endings, reachability, keeps);
  Mask is_entered(mdp.state_count(), false);

  DerivedMdp conditioned;
  conditioned.reserve(mdp.state_count(), mdp.choice_count(), mdp.target.size());
  for (const Index state : mdp.states()) {
    bool goes_on = viable[state] && (state < product.situations.size() || is_entered[state]);
    if (endings.possible[state]) {
      conditioned.mdp.add_transition(mdp.state_count(), 1);
      conditioned.end_choice(lambda * endings.extra_gain_at(state), none);
      goes_on = conditioned.mdp.cost.back() > 0 && !product.finished[state];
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

Travel travel_of(const DerivedMdp& conditioned, const Strategy& strategy, const Endings& endings) {
  Travel travel{conditioned.original(strategy), Mask(strategy.size() - 1), {}, {}, {}};
  travel.strategy.pop_back();
  for (const Index state : indices_of(travel.settles)) {
    if (strategy[state] == none || travel.strategy[state] != none) continue;
    travel.strategy[state] = endings.onward_from(state);
    travel.settles[state] = travel.strategy[state] == none;
  }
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

Travel plan_travel(const Product& product, const Endings& endings, const Reachability& reachability, const Mask& keeps,
                   double lambda, Progress& progress) {
  const Mdp& mdp = product.mdp;
  const DerivedMdp conditioned = given_success(product, endings, lambda, reachability, keeps);
  TotalCost best = optimise_total_cost(conditioned.mdp, Aim::minimise, progress);

  Travel travel = travel_of(conditioned, best.strategy, endings);
  if (endings.extra_gain.empty()) {
    travel.transient_cost = std::move(best.optimum.value);
    travel.gain.assign(mdp.state_count(), endings.least_gain);
    travel.error = std::move(best.optimum.error);
    for (double& error : travel.error) error += endings.error;
    return travel;
  }
  Values step_cost(conditioned.mdp.state_count(), 0);
  Values extra_gain = step_cost;
  for (const Index state : mdp.states()) {
    const Index choice = best.strategy[state];
    if (choice == none) continue;
    if (conditioned.origin[choice] == none) {
      extra_gain[state] = endings.extra_gain[state];
    } else {
      step_cost[state] = conditioned.mdp.cost[choice];
    }
  }
  ChainSolver chain(conditioned.mdp, best.strategy, progress);
  const Estimates transient = chain.solve(step_cost);
  const Estimates extra = chain.solve(extra_gain);
  for (const Index state : mdp.states()) {
    travel.transient_cost.push_back(transient.value[state]);
    travel.gain.push_back(endings.least_gain + extra.value[state]);
    const double ours = transient.value[state] + lambda * extra.value[state];
    const double mismatch = ours > 0 ? std::abs(1 - best.optimum.value[state] / ours) : 0;
    travel.error.push_back(best.optimum.error[state] + mismatch + endings.error + transient.error[state] +
                           extra.error[state]);
  }
  return travel;
}

}  // namespace lcp
