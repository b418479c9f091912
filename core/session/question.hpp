#pragma once

#include <memory>

#include "ltl/task.hpp"
#include "session/scenario.hpp"

namespace lcp {

/// A scenario with its world built and its task translated.
struct Question {
  BuiltWorld built;
  Task task;
  Automaton automaton;
  Warnings warnings;
};

/// Its world, with the names that its properties declare.
std::unique_ptr<WorldGenerator> generator_of(const Scenario& scenario);

/// The scenario's task, over the labels that its world declares.
Task read_task(const Scenario& scenario);

Question pose(const Scenario& scenario, const Limits& limits, Progress& progress,
              StateSet states = StateSet::reachable);

/// The world's own simulator. If it has none, this one refuses to draw.
std::unique_ptr<Simulator> simulator_of(const BuiltWorld& built, std::uint64_t seed);

/// The scenario's learning options, with what its world adds: its beta, and its shaping.
LearnOptions learn_options(const Scenario& scenario, const BuiltWorld& built);

}  // namespace lcp
