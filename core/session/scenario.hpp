#pragma once

#include <string>
#include <variant>

#include "learn/options.hpp"
#include "plan/planner.hpp"
#include "worlds/grid.hpp"
#include "worlds/table.hpp"

namespace lcp {

/// A question: a world, a task and how to weigh costs.
struct Scenario {
  std::string title;
  std::string description;
  std::string spec;
  std::variant<Grid, Table> world;
  PlanOptions planning;
  LearnOptions learning;
};

}  // namespace lcp
