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
  std::optional<NamedText> properties = {};         ///< A property file. `spec` may use what it declares.

  /// A property about a reward counts nothing after its goal, so its lambda is 0.
  PlanOptions plan_options() const {
    PlanOptions options = planning;
    if (!automaton && is_reward_property(spec)) options.lambda = 0;
    return options;
  }
};

}  // namespace lcp
