#pragma once

#include "worlds/world_info.hpp"

namespace lcp {

/// Of a world whose states and actions are nothing but names.
struct ListedInfo final : WorldInfo {
  std::vector<std::string> states;
  std::vector<std::vector<std::string>> actions;

  std::vector<std::string> variables() const override { return {"state"}; }
  std::vector<VariableValue> values(WorldState state) const override { return {states[index_of(state)]}; }
  std::string state_name(WorldState state) const override { return states[index_of(state)]; }
  std::string action_name(WorldState state, Action action) const override {
    return actions[index_of(state)][index_of(action)];
  }
};

}  // namespace lcp
