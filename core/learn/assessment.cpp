#include "learn/assessment.hpp"

#include "learn/candidate.hpp"
#include "learn/plausible.hpp"

namespace lcp {
namespace {

BoundOptions bound_options(const Lesson& lesson) {
  const Outline& outline = lesson.simulator.outline();
  const auto [least, largest] = std::minmax_element(outline.cost.begin(), outline.cost.end());
  return {.lambda = lesson.lambda,
          .epsilon_probability = lesson.options.epsilon_probability,
          .epsilon_value = lesson.options.epsilon_value,
          .least_cost = outline.is_complete ? *least : 0,
          .largest_cost = *largest,
          .knows_all_states = outline.is_complete};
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

Assessment::Assessment(const Lesson& lesson, const Counts& counts, const Confidence& confidence, double leniency,
                       Progress& progress)
    : confidence_(confidence),
      options_(bound_options(lesson)),
      situation_count_(static_cast<double>(lesson.simulator.outline().state_count()) *
                       count_of(lesson.automaton.states)),
      estimate_(confidence.plausible_estimate(counts, lesson.simulator.outline())),
      product_(build_product(estimate_, lesson.automaton, Extent::reachable, lesson.limits, progress)),
      pair_of_choice_(pairs_of_choices(product_, estimate_.outline)),
      optimum_(product_, with_intervals(product_, pair_of_choice_, confidence), options_, progress),
      policy_(propose_policy(product_, estimate_.outline, pair_of_choice_, confidence, optimum_.unrefuted(), options_,
                             lesson.gain_slack, leniency, progress)),
      attained_(estimate_, lesson.automaton, policy_, confidence, optimum_, options_, lesson.limits, progress),
      bounds_(bounds_from(optimum_, attained_)) {
  bounds_.met = !chance_is_open() && !value_is_open();
}

double Assessment::most_optimal_value() const {
  return rounded_out({0, optimum_.most_value(confidence_.beta(), situation_count_)}, infinity).upper;
}

std::vector<Index> Assessment::pairs_in_play() const { return distinct_pairs(pair_of_choice_); }

Attention Assessment::attention() const {
  Attention attention(confidence_, estimate_.outline.pair_count());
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
  for (const Index state : product_.situation_states()) {
    const Index component = policy_.rules[state].component;
    if (component >= costs.size() || costs[component] == 0) continue;
    const auto is_inside = [&](Index next) { return policy_.rules[next].component == component; };
    for (const Index choice : product_.mdp.choices(state)) {
      const Index pair = pair_of_choice_[choice];
      if (pair != none && !confidence_.is_settled(pair) && product_.mdp.all_targets(choice, is_inside))
        unsettled[component].push_back(pair);
    }
  }
  for (const Index component : indices_of(unsettled)) {
    for (const Index pair : unsettled[component])
      attention.blame_pair(pair, costs[component] / (options_.epsilon_value * count_of(unsettled[component])));
  }
}

}  // namespace lcp
