#pragma once

#include <memory>

#include "learn/knowledge.hpp"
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

/// `known` is what the question's user may take from the world's own dynamics. If that includes the graph, the
/// automaton of a large task covers only the runs of that graph.
Question pose(const Scenario& scenario, const Limits& limits, Progress& progress, Known known = Known::graph,
              StateSet states = StateSet::reachable);

/// The world's own simulator. If it has none, this one refuses to draw.
std::unique_ptr<Simulator> simulator_of(const BuiltWorld& built, std::uint64_t seed);

/// The scenario's learning options, with what its world adds: its beta, its access and its shaping.
LearnOptions learn_options(const Scenario& scenario, const BuiltWorld& built);

/// What the scenario lets a learner know of the world, which must have been built with its reachable states.
std::optional<Knowledge> knowledge_of(const Scenario& scenario, const World& world, const Limits& limits,
                                      Progress& progress, Warnings& warnings);

}  // namespace lcp
