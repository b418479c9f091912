#pragma once

#include <memory>
#include <string>

#include "automata/imported.hpp"
#include "learn/ledger.hpp"
#include "learn/options.hpp"
#include "plan/planner.hpp"
#include "worlds/world_description.hpp"

namespace lcp {

/// What a user asks: a world, a task and how to weigh costs.
struct Scenario {
  std::string title = {};
  std::string description = {};
  std::string spec = {};
  std::shared_ptr<const WorldDescription> world = {};
  WorldParameters parameters = {};
  PlanOptions planning = {};
  LearnOptions learning = {};
  Ledger samples = {};                              ///< Those at hand.
  std::optional<ImportedAutomaton> automaton = {};  ///< In place of `spec`.
};

}  // namespace lcp
