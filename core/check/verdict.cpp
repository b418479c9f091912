#include "check/verdict.hpp"

#include "automata/bounded_until.hpp"
#include "check/state_values.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

using FilterKind = Property::Filter::Kind;
using Number = Verdict::Number;
using PropertyResult = decltype(Verdict::result);

/// The states that the property speaks of, with their chances if they are the starts.
std::vector<Weighted<Index>> states_asked_about(const Property& property, const StateSpace& space) {
  std::vector<Weighted<Index>> states;
  if (!property.filter || property.filter->is_of_starts) {
    for (const auto [state, probability] : space.initial) states.push_back({index_of(state), probability});
    return states;
  }
  const Mask is_chosen = letters_satisfying(property.filter->states, space.alphabet);
  for (const Index state : indices(space.state_count())) {
    if (is_chosen[index_of(space.letter[state])]) states.push_back({state, 0});
  }
  if (states.empty()) throw InputError({"No reachable state satisfies the filter."});
  return states;
}

std::vector<StateValue> values_in(const std::vector<Weighted<Index>>& chosen, BuiltWorld& built,
                                  const Property& property, const Limits& limits, Progress& progress) {
  std::vector<Index> states;
  states.reserve(chosen.size());
  for (const Weighted<Index> entry : chosen) states.push_back(entry.state);
  if (!property.is_reward) return path_probabilities(built.world, property, states, limits, progress);
  const Estimates best =
      expected_rewards(built.world, rewards_for(property, built), property, limits, progress).optimum;
  std::vector<StateValue> values;
  for (const Index state : states) {
    const double value = best.value[state];
    values.push_back({value, value > 0 && value < infinity ? value * best.error[state] : 0});
    if (!(values.back().error < infinity))
      throw InputError({"No bound on this could be proved, because the model mixes extremely slowly."});
  }
  return values;
}

template <class Weight>
StateValue weighted_sum(const std::vector<StateValue>& values, Weight weight_of) {
  StateValue sum;
  for (const Index place : indices_of(values)) {
    sum = {sum.value + weight_of(place) * values[place].value, sum.error + weight_of(place) * values[place].error,
           sum.is_above_zero || values[place].is_above_zero, sum.is_below_one || values[place].is_below_one};
  }
  if (values.size() > 1 && sum.value < infinity) sum.error += sum.value * (count_of(values) + 1) * unit_roundoff;
  return sum;
}

template <class Weight>
StateValue mean_of(const std::vector<StateValue>& values, const Property& property, Weight weight_of) {
  StateValue mean = weighted_sum(values, weight_of);
  if (property.is_reward) return mean;
  return {mean.is_below_one ? std::min(1.0, mean.value) : 1, mean.is_below_one ? mean.error : 0, mean.is_above_zero,
          mean.is_below_one};
}

Number as_number(StateValue value) { return {value.value, value.value < infinity ? value.error : 0}; }

/// Of the least or the most.
Number extreme_of(const std::vector<StateValue>& values, Objective objective) {
  double best = values[0].value;
  for (const StateValue& value : values) best = is_better(objective, value.value, best) ? value.value : best;
  double error = 0;
  for (const StateValue& value : values) {
    if (value.value < infinity) error = std::max(error, value.error - std::abs(value.value - best));
  }
  return {best, error};
}

/// Nothing if the value is too close to tell.
std::optional<bool> meets_threshold(StateValue value, const Property& property) {
  const auto [bound, is_upper, is_strict] = *property.threshold;
  int side = value.value > bound ? 1 : value.value < bound ? -1 : 0;
  if (!property.is_reward && bound == 0) {
    side = value.is_above_zero ? 1 : 0;
  } else if (!property.is_reward && bound == 1) {
    side = value.is_below_one ? -1 : 0;
  } else if (value.error > 0 && std::abs(value.value - bound) <= value.error + bound * unit_roundoff) {
    return std::nullopt;
  }
  return side == 0 ? !is_strict : (side < 0) == is_upper;
}

PropertyResult decide(const std::vector<StateValue>& values, const Property& property, FilterKind kind) {
  double meeting = 0;
  std::optional<StateValue> unclear;
  for (const StateValue& value : values) {
    const std::optional<bool> meets = meets_threshold(value, property);
    if (!meets) unclear = value;
    if (meets && kind != FilterKind::count && *meets == (kind == FilterKind::exists)) return *meets;
    meeting += meets.value_or(false) ? 1 : 0;
  }
  if (unclear) {
    throw InputError({"The value is within " + format_number(unclear->error, 2) + " of " +
                      format_number(unclear->value, 15) + ", which is too close to the threshold to tell the side."});
  }
  if (kind == FilterKind::count) return Number{meeting, 0};
  return kind != FilterKind::exists;
}

/// PRISM gives a range for several initial states. That is one number only if they agree.
Number common_value(const std::vector<StateValue>& values) {
  const Number least = extreme_of(values, Objective::minimise);
  const Number most = extreme_of(values, Objective::maximise);
  if (least.value == most.value) return {least.value, std::max(least.error, most.error)};
  if (most.value - least.value <= least.error + most.error)
    return {least.value, most.value - least.value + std::max(least.error, most.error)};
  throw InputError({"The result ranges from " + format_number(least.value) + " to " + format_number(most.value) +
                    " over the " + format_count(count_of(values)) +
                    " initial states. Say which is meant, as in filter(max, ..., \"init\")."});
}

PropertyResult answer_property(BuiltWorld& built, const Property& property, const Limits& limits, Progress& progress) {
  const std::vector<Weighted<Index>> states = states_asked_about(property, built.world.space);
  const auto is_filtered = [&](FilterKind kind) { return property.filter && property.filter->kind == kind; };
  if (is_filtered(FilterKind::state) && states.size() > 1)
    throw InputError({"The filter 'state' needs just one state, but has " + format_count(count_of(states)) + "."});
  std::vector<StateValue> values = values_in(states, built, property, limits, progress);
  if (!property.filter && built.draws_start)
    values = {mean_of(values, property, [&](Index start) { return states[start].probability; })};
  if (property.threshold) return decide(values, property, property.filter ? property.filter->kind : FilterKind::forall);
  if (is_filtered(FilterKind::min)) return extreme_of(values, Objective::minimise);
  if (is_filtered(FilterKind::max)) return extreme_of(values, Objective::maximise);
  if (is_filtered(FilterKind::sum)) return as_number(weighted_sum(values, [](Index /*state*/) { return 1.0; }));
  if (is_filtered(FilterKind::avg))
    return as_number(mean_of(values, property, [&](Index /*state*/) { return 1.0 / count_of(values); }));
  return common_value(values);
}

}  // namespace

const Numbers& rewards_for(const Property& property, const BuiltWorld& built) {
  const auto found = built.rewards.find(property.reward_structure);
  if (found == built.rewards.end()) return built.world.space.cost;
  if (found->second.fault) throw InputError(*found->second.fault);
  return found->second.by_pair;
}

Verdict check_property(BuiltWorld& built, const ListedProperty& asked, const Limits& limits, Progress& progress) {
  if (!asked.property) return {asked, asked.refusal};
  try {
    return {asked, answer_property(built, *asked.property, limits, progress)};
  } catch (const Error& error) {
    return {asked, Diagnostic{error.diagnostic().message, asked.place}};
  }
}

}  // namespace lcp
