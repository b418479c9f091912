#pragma once

#include <string>
#include <variant>

#include "automata/imported.hpp"
#include "learn/ledger.hpp"
#include "learn/options.hpp"
#include "plan/planner.hpp"
#include "worlds/grid/grid.hpp"
#include "worlds/mountain_car/mountain_car.hpp"
#include "worlds/prism/model.hpp"
#include "worlds/table/table.hpp"

namespace lcp {

using WorldDescription = std::variant<Grid, Table, MountainCar, PrismWorld>;

/// What a user asks: a world, a task and how to weigh costs.
struct Scenario {
  std::string title;
  std::string description;
  std::string spec;
  WorldDescription world;
  PlanOptions planning;
  LearnOptions learning;
  Ledger samples = {};                              ///< Those at hand.
  std::optional<ImportedAutomaton> automaton = {};  ///< In place of `spec`.
};

}  // namespace lcp
