#include "plan/transient_strategy.hpp"

#include "solve/chains/chain_solver.hpp"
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

void add_conditioned_choice(const Mdp& mdp, Index state, Index choice, const Values& chance, const Mask& viable,
                            ChoiceList& choices) {
  const auto weight = [&, scale = 1 / chance[state]](Index transition) {
    const Index next = mdp.target[transition];
    return viable[next] ? mdp.probability[transition] * (chance[next] * scale) : 0;
  };
  double total = 0;
  for (const Index transition : mdp.transitions(choice)) total += weight(transition);
  if (total == 0) return;
  for (const Index transition : mdp.transitions(choice)) {
    if (const double share = weight(transition); share > 0)
      choices.add_transition(mdp.target[transition], share / total);
  }
  choices.end_choice(mdp.cost[choice], choice);
}

/// By state, J and what g exceeds the least gain by, under a strategy of the conditioned MDP.
std::pair<Estimates, Estimates> split_cost(const MdpView& conditioned, const Strategy& strategy,
                                           const TerminalGains& terminal, Progress& progress) {
  const Mdp& mdp = conditioned.base;
  Mdp chain;
  Values extra_gain(mdp.state_count() + 1, 0);
  ChoiceList list;
  for (const Index state : mdp.states()) {
    conditioned.list(state, list);
    for (const ChoiceList::Choice& choice : list.choices()) {
      if (choice.origin != strategy[state]) continue;
      for (const auto [next, probability] : list.transitions(choice))
        chain.add_transition(std::min(next, mdp.state_count()), probability);
      chain.end_choice(choice.origin == ending_of_j ? 0 : choice.cost);
      if (choice.origin == ending_of_j) extra_gain[state] = terminal.extra_gain[state];
    }
    chain.end_state();
  }
  chain.end_state();
  const Strategy only_choice = first_choices(chain);
  ChainSolver solver(chain, only_choice, progress);
  Estimates paid = solver.solve(under(only_choice, chain.cost));
  return {std::move(paid), solver.solve(std::move(extra_gain), ChainSolver::Factors::dropped)};
}

}  // namespace

MdpView condition_on_success(const Product& product, const TerminalGains& terminal, double lambda,
                             const Reachability& reachability, const Mask& preserving) {
  const Mdp& mdp = product.mdp;
  Mask viable = viable_states(mdp, terminal, reachability, preserving);
  return {mdp, viable, [&, lambda, viable](Index state, ChoiceList& choices) {
            if (terminal.possible[state]) {
              const double cost = lambda * terminal.extra_gain_at(state);
              choices.add_ending(cost, ending_of_j);
              if (cost == 0 || product.finished[state]) return;
            }
            const Values& chance = reachability.probability.value;
            const auto is_level = [&, is_sure = reachability.almost_sure[state]](Index next) {
              // The mask is far likelier than the chances to be in the cache.
              return viable[next] && ((is_sure && reachability.almost_sure[next]) || chance[next] == chance[state]);
            };
            for (const Index choice : mdp.choices(state)) {
              if (!preserving[choice]) continue;
              if (mdp.all_targets(choice, is_level)) {
                choices.copy_choice(mdp, choice, mdp.cost[choice]);
              } else {
                add_conditioned_choice(mdp, state, choice, chance, viable, choices);
              }
            }
          }};
}

TransientStrategy in_product_choices(Strategy strategy, const TerminalGains& terminal) {
  Mask settles(strategy.size());
  for (const Index state : indices_of(strategy)) {
    if (strategy[state] != ending_of_j) continue;
    strategy[state] = terminal.onward_from(state);
    settles[state] = strategy[state] == none;
  }
  return {std::move(strategy), std::move(settles), {}, {}, {}};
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
  MdpView conditioned = condition_on_success(product, terminal, lambda, reachability, preserving);
  if (terminal.extra_gain.empty()) {
    // Where J can end it does, for nothing, so those states need no solving.
    const Mask viable = conditioned.may_have_choices;
    conditioned.may_have_choices.remove(terminal.possible);
    TotalCost best = optimise_total_cost(conditioned, product.sccs, Objective::minimise, progress);
    for (const Index state : mdp.states()) {
      if (terminal.possible[state] && viable[state]) best.strategy[state] = ending_of_j;
    }
    TransientStrategy transient = in_product_choices(std::move(best.strategy), terminal);
    transient.transient_cost = std::move(best.optimum.value);
    transient.gain = Numbers::repeated(mdp.state_count(), terminal.least_gain);
    transient.error = std::move(best.optimum.error);
    for (double& error : transient.error) error += terminal.error + 2 * unit_roundoff;  // Adding the gain rounds.
    return transient;
  }
  TotalCost best = optimise_total_cost(conditioned, product.sccs, Objective::minimise, progress);
  const auto [paid, extra] = split_cost(conditioned, best.strategy, terminal, progress);
  TransientStrategy transient = in_product_choices(std::move(best.strategy), terminal);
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
