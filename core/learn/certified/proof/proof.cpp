#include "learn/certified/proof/proof.hpp"

#include "learn/certified/candidate.hpp"
#include "learn/paper/plausible_boxes.hpp"

namespace lcp {
namespace {

BoundOptions bound_options(const LearningProblem& problem) {
  const StateSpace& space = problem.simulator.space();
  const auto [least, largest] = std::minmax_element(space.cost.begin(), space.cost.end());
  return {.lambda = problem.lambda,
          .epsilon_probability = problem.options.epsilon_probability,
          .epsilon_value = problem.options.epsilon_value,
          .least_cost = space.is_complete ? *least : 0,
          .largest_cost = *largest,
          .knows_all_states = space.is_complete};
}

/// Widens bounds by more than the sums over the starts can have narrowed them.
Interval rounded_out(Interval interval, double most) {
  constexpr double roundoff = 1e-11;
  return {interval.lower == most ? most : std::min(most, interval.lower * (1 - roundoff)),
          std::min(most, interval.upper * (1 + roundoff))};
}

Certificate bounds_from(const OptimumBounds& optimum, const PolicyBounds& policy) {
  Certificate bounds;
  bounds.policy_probability = rounded_out(policy.probability(), 1);
  bounds.max_probability = rounded_out(optimum.probability(), 1);
  bounds.max_probability.lower = std::max(bounds.max_probability.lower, bounds.policy_probability.lower);
  bounds.policy_probability.upper = std::min(bounds.policy_probability.upper, bounds.max_probability.upper);
  bounds.policy_value = rounded_out(policy.value(), infinity);
  // A policy of a lower chance may well have a lower value than the optimum, so only a sure one bounds it.
  bounds.optimal_value =
      rounded_out({optimum.least_value(), policy.is_sure() ? policy.value().upper : infinity}, infinity);
  return bounds;
}

}  // namespace

Assessment::Assessment(const LearningProblem& problem, const Counts& counts, const Confidence& confidence,
                       double leniency, Progress& progress)
    : confidence_(confidence),
      options_(bound_options(problem)),
      product_state_bound_(static_cast<double>(problem.simulator.space().state_count()) *
                           count_of(problem.automaton.states)),
      estimate_(confidence.plausible_estimate(counts, problem.simulator.space())),
      product_(build_product(estimate_, problem.automaton, Extent::reachable, problem.limits, progress)),
      pair_of_choice_(pairs_of_choices(product_, estimate_.space)),
      optimum_(product_, with_intervals(product_, pair_of_choice_, confidence), options_, progress),
      policy_(propose_policy(product_, estimate_.space, pair_of_choice_, confidence, optimum_.unrefuted(), options_,
                             problem.gain_slack, leniency, progress)),
      attained_(estimate_, problem.automaton, policy_, confidence, optimum_, options_, problem.limits, progress),
      bounds_(bounds_from(optimum_, attained_)) {
  bounds_.met = !chance_is_open() && !value_is_open();
}

double Assessment::most_optimal_value() const {
  return rounded_out({0, optimum_.most_value(confidence_.beta(), product_state_bound_)}, infinity).upper;
}

std::vector<Index> Assessment::pairs_in_play() const { return distinct_pairs(pair_of_choice_); }

Attention Assessment::attention() const {
  Attention attention(confidence_, estimate_.space.pair_count());
  attained_.doubt(attention);
  if (chance_is_open()) {
    attained_.blame_probability(attention);
    optimum_.blame_probability(attention);
  }
  if (value_is_open()) {
    attained_.blame_value(attention);
    optimum_.blame_value(attention);
    blame_unproved_components(attention);
  }
  return attention;
}

// The pairs that hold a component together need a proof too, though the policy may never take them.
void Assessment::blame_unproved_components(Attention& attention) const {
  const Values costs = attained_.cost_of_unproved_components();
  std::vector<std::vector<Index>> unsettled(costs.size());
  for (const Index state : product_.decision_states()) {
    const Index component = policy_.rules[state].component;
    if (component >= costs.size() || costs[component] == 0) continue;
    const auto is_inside = [&](Index next) { return policy_.rules[next].component == component; };
    for (const Index choice : product_.mdp.choices(state)) {
      const Index pair = pair_of_choice_[choice];
      if (pair != none && !confidence_.has_known_support(pair) && product_.mdp.all_targets(choice, is_inside))
        unsettled[component].push_back(pair);
    }
  }
  for (const Index component : indices_of(unsettled)) {
    for (const Index pair : unsettled[component])
      attention.blame_pair(pair, costs[component] / (options_.epsilon_value * count_of(unsettled[component])));
  }
}

}  // namespace lcp
