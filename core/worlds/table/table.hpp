#pragma once

#include <string>
#include <vector>

#include "support/progress.hpp"
#include "worlds/world_info.hpp"

namespace lcp {

/// An MDP written out state by state. Targets are indices into `states`.
struct Table {
  struct Action {
    std::string name;
    double cost = 1;
    std::vector<Weighted<Index>> outcomes;
  };

  struct State {
    std::string name;
    std::vector<std::string> labels;
    std::vector<Action> actions;
  };

  std::vector<State> states;
  std::vector<Weighted<Index>> initial;

  /// If not, no action has outcomes: only a simulator or a log can tell where they lead.
  bool has_dynamics() const { return !states[0].actions[0].outcomes.empty(); }
};

std::vector<std::string> declared_labels(const Table& table);

/// The table must be valid. Without dynamics, all of its states count as reachable.
BuiltWorld build_world(const Table& table, StateSet states, const Limits& limits, Progress& progress);

}  // namespace lcp
