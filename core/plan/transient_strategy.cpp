#include "plan/transient_strategy.hpp"

#include "solve/chain_solver.hpp"
#include "solve/total_cost.hpp"

namespace lcp {

namespace {

/// The states that can settle by the choices kept. That is all with a usable chance, unless their way leads through
/// some without.
Mask viable_states(const Mdp& mdp, const TerminalGains& terminal, const Reachability& reachability,
                   const Mask& preserving) {
  for (const Index state : mdp.states()) {
    if (reachability.possible[state] && reachability.probability.value[state] < smallest_usable_probability)
      return reachable_from(reversed(graph_of(mdp, preserving)), terminal.possible);
  }
  return reachability.possible;
}

}  // namespace

DerivedMdp condition_on_success(const Product& product, const TerminalGains& terminal, double lambda,
                                const Reachability& reachability, const Mask& preserving) {
  const Mdp& mdp = product.mdp;
  const Values& chance = reachability.probability.value;
  const Mask viable = viable_states(mdp, terminal, reachability, preserving);
  Mask is_entered(mdp.state_count(), false);

  DerivedMdp conditioned;
  conditioned.reserve(mdp.state_count(), mdp.choice_count(), mdp.target.size());
  const auto add_preserving_choices = [&](Index state) {
    const auto weight = [&](Index transition) {
      const Index next = mdp.target[transition];
      return viable[next] ? mdp.probability[transition] * (chance[next] / chance[state]) : 0;
    };
    for (const Index choice : mdp.choices(state)) {
      if (!preserving[choice]) continue;
      double total = 0;
      for (const Index transition : mdp.transitions(choice)) total += weight(transition);
      if (total == 0) continue;
      for (const Index transition : mdp.transitions(choice)) {
        if (weight(transition) > 0) conditioned.mdp.add_transition(mdp.target[transition], weight(transition) / total);
      }
      is_entered[conditioned.mdp.target.back()] = true;
      conditioned.end_choice(mdp.cost[choice], choice);
    }
  };
  for (const Index state : mdp.states()) {
    bool goes_on = viable[state] && (state < product.states.size() || is_entered[state]);
    if (terminal.possible[state]) {
      conditioned.mdp.add_transition(mdp.state_count(), 1);
      conditioned.end_choice(lambda * terminal.extra_gain_at(state), none);
      goes_on = conditioned.mdp.cost.back() > 0 && !product.finished[state];
    }
    if (goes_on) add_preserving_choices(state);
    conditioned.mdp.end_state();
  }
  conditioned.mdp.end_state();
  return conditioned;
}

TransientStrategy in_product_choices(const DerivedMdp& conditioned, const Strategy& strategy,
                                     const TerminalGains& terminal) {
  TransientStrategy transient{conditioned.original(strategy), Mask(strategy.size() - 1), {}, {}, {}};
  transient.strategy.pop_back();
  for (const Index state : indices_of(transient.settles)) {
    if (strategy[state] == none || transient.strategy[state] != none) continue;
    transient.strategy[state] = terminal.onward_from(state);
    transient.settles[state] = transient.strategy[state] == none;
  }
  return transient;
}

Mask probability_preserving_choices(const Mdp& mdp, const Reachability& reachability, double tie) {
  const Values& chance = reachability.probability.value;
  Mask preserving(mdp.choice_count(), false);
  for (const Index state : mdp.states()) {
    if (chance[state] < smallest_usable_probability) continue;
    for (const Index choice : mdp.choices(state)) {
      preserving[choice] = reachability.almost_sure[state]
                               ? mdp.all_targets(choice, [&](Index next) { return reachability.almost_sure[next]; })
                               : choice == reachability.strategy[state] ||
                                     expected_change(mdp, state, choice, chance) >= -tie * chance[state];
    }
  }
  return preserving;
}

TransientStrategy minimise_transient_cost(const Product& product, const TerminalGains& terminal,
                                          const Reachability& reachability, const Mask& preserving, double lambda,
                                          Progress& progress) {
  const Mdp& mdp = product.mdp;
  const DerivedMdp conditioned = condition_on_success(product, terminal, lambda, reachability, preserving);
  TotalCost best = optimise_total_cost(conditioned.mdp, Objective::minimise, progress);

  TransientStrategy transient = in_product_choices(conditioned, best.strategy, terminal);
  if (terminal.extra_gain.empty()) {
    transient.transient_cost = std::move(best.optimum.value);
    transient.gain.assign(mdp.state_count(), terminal.least_gain);
    transient.error = std::move(best.optimum.error);
    for (double& error : transient.error) error += terminal.error;
    return transient;
  }
  Values step_cost(conditioned.mdp.state_count(), 0);
  Values extra_gain = step_cost;
  for (const Index state : mdp.states()) {
    const Index choice = best.strategy[state];
    if (choice == none) continue;
    if (conditioned.origin[choice] == none) {
      extra_gain[state] = terminal.extra_gain[state];
    } else {
      step_cost[state] = conditioned.mdp.cost[choice];
    }
  }
  ChainSolver chain(conditioned.mdp, best.strategy, progress);
  const Estimates paid = chain.solve(step_cost);
  const Estimates extra = chain.solve(extra_gain);
  for (const Index state : mdp.states()) {
    transient.transient_cost.push_back(paid.value[state]);
    transient.gain.push_back(terminal.least_gain + extra.value[state]);
    const double ours = paid.value[state] + lambda * extra.value[state];
    const double mismatch = ours > 0 ? std::abs(1 - best.optimum.value[state] / ours) : 0;
    transient.error.push_back(best.optimum.error[state] + mismatch + terminal.error + paid.error[state] +
                              extra.error[state]);
  }
  return transient;
}

}  // namespace lcp
