#include "check/state_values.hpp"

#include <utility>

#include "automata/translation.hpp"
#include "check/backward_induction.hpp"
#include "model/accepting_mecs.hpp"
#include "plan/transient_strategy.hpp"
#include "solve/cost_to_reach.hpp"
#include "solve/reachability.hpp"
#include "worlds/guide.hpp"

namespace lcp {
namespace {

Objective objective_of(const Property& property) {
  return property.maximises ? Objective::maximise : Objective::minimise;
}

Product product_from(const std::vector<Index>& states, World& world, const Automaton& automaton, const Limits& limits,
                     Progress& progress) {
  struct Loan {
    std::vector<Weighted<WorldState>>& starts;
    std::vector<Weighted<WorldState>> own = std::exchange(starts, {});

    ~Loan() { starts = std::move(own); }
  };
  const Loan loan{world.space.initial};
  for (const Index state : states) loan.starts.push_back({WorldState{state}, 1});
  return build_product(world, automaton, Extent::reachable, limits, progress);
}

}  // namespace

std::vector<StateValue> path_probabilities(World& world, const Property& property, const std::vector<Index>& states,
                                           const Limits& limits, Progress& progress) {
  if (const std::optional<BoundedUntil> until = as_bounded_until(property.path))
    return bounded_until_probabilities(world, *until, objective_of(property), states, progress);
  // An automaton that is good for MDPs serves only for a maximum. The least chance of a formula is the least chance
  // that the automaton of its negation does not accept.
  const Syntax wanted = property.maximises ? property.path : Syntax{Operator::negation, {property.path}};
  const Automaton automaton =
      translate(wanted, world.space.alphabet, limits, progress, {}, guide_through(world, limits, progress, states));
  const Product product = product_from(states, world, automaton, limits, progress);
  const Mask accepting = accepting_mecs(product, progress).member_mask();
  const Reachability best = property.maximises ? maximise_reachability(product.mdp, product.sccs, accepting, progress)
                                               : minimise_missing(product.mdp, product.sccs, accepting, progress);
  std::vector<StateValue> values;
  for (const Weighted<Index> start : product.initial) {
    const double value = best.probability.value[start.state];
    const bool is_open = best.possible[start.state] && !best.almost_sure[start.state];
    const double error = std::max(value * best.probability.error[start.state], smallest_usable_probability);
    values.push_back(
        {value, is_open ? std::min(1.0, error) : 0, best.possible[start.state], !best.almost_sure[start.state]});
  }
  return values;
}

TotalCost expected_rewards(const World& world, const Numbers& reward_by_pair, const Property& property,
                           const Limits& limits, Progress& progress) {
  const StateSpace& space = world.space;
  const Mask is_goal = letters_satisfying(property.path.operands[0], space.alphabet);
  Mdp until_goal = Mdp::coded();
  until_goal.reserve(space.state_count(), space.pair_count(), world.dynamics.target.size());
  for (const Index state : indices(space.state_count())) {
    for (const Index pair :
         is_goal[index_of(space.letter[state])] ? IndexRange{0, 0} : space.pairs(WorldState{state})) {
      for (const Index transition : world.dynamics.transitions(pair))
        until_goal.add_transition(world.dynamics.target[transition], world.dynamics.probability[transition]);
      until_goal.end_choice(reward_by_pair[pair]);
    }
    until_goal.end_state();
    if (until_goal.target.size() > limits.transitions()) refuse_transitions("The world", limits);
  }
  TotalCost best = cost_to_reach(until_goal, objective_of(property), progress);
  for (const Index state : until_goal.states()) {
    if (best.strategy[state] != none) best.strategy[state] -= until_goal.first_choice[state];
  }
  return best;
}

}  // namespace lcp
