#pragma once

#include <string>
#include <vector>

#include "support/progress.hpp"
#include "worlds/legend.hpp"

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
};

std::vector<std::string> declared_labels(const Table& table);

/// The reachable part of a valid table.
BuiltWorld build_world(const Table& table, const Limits& limits, Progress& progress);

}  // namespace lcp
