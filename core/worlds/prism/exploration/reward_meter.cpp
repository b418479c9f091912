#include "worlds/prism/exploration/reward_meter.hpp"

#include <utility>

#include "support/limits.hpp"

namespace lcp::prism {

RewardMeter::RewardMeter(const Model& model, std::vector<Reward> rewards, bool reads_variables)
    : code_(model.scope.code()),
      rewards_(std::move(rewards)),
      index_(index_guards(rewards_, model.variables)),
      constants_(reads_variables ? 0 : model.actions.size() + 1) {}

void RewardMeter::enter(const Valuation& values) {
  if (values_ != nullptr && !constants_.empty()) return;
  earned_.clear();
  for (const Index number : index_.candidates(values)) {
    try {
      if (code_.holds(rewards_[number].guard, values)) earned_.push_back(number);
    } catch (const Fault& fault) {
      throw Misfit{fault.message, rewards_[number].guard.span};
    }
  }
  values_ = &values;
}

double RewardMeter::reward_for(Index action) {
  if (constants_.empty()) return add_up(action);
  std::optional<double>& constant = constants_[action + 1];
  if (!constant) constant = add_up(action);
  return *constant;
}

double RewardMeter::add_up(Index action) const {
  double sum = 0;
  const Reward* blamed = nullptr;
  bool has_negative = false;
  for (const Index number : earned_) {
    const Reward& reward = rewards_[number];
    if (reward.action != none && reward.action != action) continue;
    try {
      const double value = code_.evaluate(reward.value, *values_);
      if (value < 0 || !has_negative) blamed = &reward;
      has_negative = has_negative || value < 0;
      sum += value;
    } catch (const Fault& fault) {
      throw Misfit{fault.message, reward.guard.span};
    }
  }
  if (blamed == nullptr || (sum >= 0 && sum <= limit::cost)) return sum;
  throw Misfit{unusable_reward(sum), blamed->guard.span};
}

}  // namespace lcp::prism
