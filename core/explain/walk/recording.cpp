#include "explain/walk/recording.hpp"

#include "explain/view.hpp"

namespace lcp {
namespace {

Index bit_of_action(const BuiltWorld& built, Action action) {
  const Index symbol = built.info->action_symbol(action);
  return symbol < jump_bit ? 1U << symbol : 0;
}

/// Rounding must not turn "almost sure" into "sure", nor "hardly" into "not".
float as_float(double number) {
  const auto rounded = static_cast<float>(number);
  if (rounded == 1 && number < 1) return std::nextafter(1.0F, 0.0F);
  return rounded == 0 && number > 0 ? std::numeric_limits<float>::min() : rounded;
}

}  // namespace

std::span<const TransitionRecord> Recording::transitions(Index pair, Index round) const {
  for (Index earlier = round + 1; earlier-- > 0;) {
    const std::vector<TransitionRecord>& changes = rounds[earlier].changes;
    const auto first = std::partition_point(changes.begin(), changes.end(),
                                            [&](const TransitionRecord& record) { return record.pair < pair; });
    auto last = first;
    while (last != changes.end() && last->pair == pair) ++last;
    if (first != last) return {std::to_address(first), std::to_address(last)};
  }
  return {};
}

bool FrameSchedule::is_due(Index number, Index states) {
  constexpr Index states_in_a_row = 1'000'000;
  constexpr Index fewest_in_a_row = 4;
  if (number < next_) return false;
  next_ = number + 1 + number / std::clamp(states_in_a_row / (states + 1), fewest_in_a_row, most_in_a_row_);
  return true;
}

Camera::Camera(const Product& product, const BuiltWorld& built, Recording& recording, const Mask& shown)
    : product_(product), built_(built), recorded_(product.states.size(), none) {
  for (Index state = 1; state < product.states.size(); ++state) {
    if (shown.empty() || shown[state]) recorded_[state] = recording.states.number(product.states[state]);
  }
  state_count_ = recording.states.size();
}

Frame::Numbers Camera::numbers(const std::function<double(Index)>& number_of) const {
  Frame::Numbers numbers{Layer(state_count_, blank)};
  for (const Index state : indices_of(recorded_)) {
    if (!shows(state)) continue;
    const float number = numbers.layer[recorded_[state]] = as_float(number_of(state));
    numbers.positive += number > 0 ? 1 : 0;
  }
  bool is_one = true;
  for (const auto [state, probability] : product_.initial) {
    numbers.at_start += probability * number_of(state);
    is_one = is_one && number_of(state) == 1;
  }
  if (is_one) numbers.at_start = 1;
  return numbers;
}

Frame::Numbers Camera::numbers(const Values& values) const {
  return numbers([&](Index state) { return values[state]; });
}

Frame::Actions Camera::actions(const std::function<bool(Index, Index)>& is_marked) const {
  Frame::Actions actions{Layer(state_count_, blank)};
  for (const Index state : indices_of(recorded_)) {
    if (!shows(state)) continue;
    const Index action_count = built_.world.space.pairs(product_.states[state].world).size();
    Index bits = 0;
    for (const Index choice : product_.mdp.choices(state)) {
      if (!is_marked(state, choice)) continue;
      const Action action = action_of(product_, state, choice);
      bits |= index_of(action) < action_count ? bit_of_action(built_, action) : 1U << jump_bit;
      ++actions.count;
    }
    actions.layer[recorded_[state]] = static_cast<float>(bits);
  }
  return actions;
}

Frame::Actions Camera::actions(const Strategy& strategy) const {
  return actions([&](Index state, Index choice) { return strategy[state] == choice; });
}

Frame policy_frame(const Policy& policy, const Automaton& automaton, const BuiltWorld& built,
                   const ProductStateNumbering& states) {
  const Layer empty(states.size(), blank);
  Frame frame{.first = {empty}, .second = {empty}, .actions = {empty}, .other_actions = {empty}};
  for (const Index state : indices(states.size())) {
    const std::optional<Action> action =
        likeliest_action(policy, automaton, built.world.space, states[state].world, {states[state], Mode::travelling});
    if (!action) continue;
    const Rule& rule = policy.rules[policy.states.find(states[state])];
    const bool jumps = rule.jump_target != AutomatonState::violated;
    frame.first.layer[state] = rule.settles ? 1 : 0;
    frame.first.positive += rule.settles ? 1 : 0;
    frame.second.layer[state] = jumps ? blank : static_cast<float>(index_of(*action));
    frame.actions.layer[state] = static_cast<float>(jumps ? 1U << jump_bit : bit_of_action(built, *action));
    ++frame.actions.count;
    if (!rule.settles || rule.lap_chance == 0 || rule.lap == *action) continue;
    frame.other_actions.layer[state] = static_cast<float>(bit_of_action(built, rule.lap));
    ++frame.other_actions.count;
  }
  return frame;
}

}  // namespace lcp
