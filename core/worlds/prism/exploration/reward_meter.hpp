#pragma once

#include <optional>

#include "worlds/prism/exploration/guard_index.hpp"
#include "worlds/prism/model.hpp"

namespace lcp::prism {

/// Adds up one reward structure, state by state. It refers to the model.
class RewardMeter {
 public:
  /// A reward that cannot be computed or used. The message lacks the state and its full stop.
  struct Misfit {
    std::string message;
    Span place;
  };

  RewardMeter(const Model& model, std::vector<Reward> rewards, bool reads_variables);

  // These throw `Misfit`. `values` must last until the next state is entered.

  void enter(const Valuation& values);
  /// With the state's own; `none` gives that alone. Only the sum must not be negative.
  double reward_for(Index action);

 private:
  double add_up(Index action) const;

  const Code& code_;
  std::vector<Reward> rewards_;
  GuardIndex index_;
  const Valuation* values_ = nullptr;
  std::vector<Index> earned_;
  /// If no reward reads a variable, each is worked out once. By action plus 1, so that `none` comes first.
  std::vector<std::optional<double>> constants_;
};

}  // namespace lcp::prism
