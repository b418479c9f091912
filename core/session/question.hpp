#pragma once

#include <memory>

#include "ltl/syntax.hpp"
#include "session/scenario.hpp"

namespace lcp {

/// A scenario with its world built and its task translated.
struct Question {
  BuiltWorld built;
  Syntax task;
  Automaton automaton;

  /// The task as it was read.
  std::string reading() const { return fully_bracketed(task); }
  std::vector<std::string> labels() const { return labels_in(task); }
};

/// The scenario's task, over the labels that its world declares.
Syntax parse_task(const Scenario& scenario);

/// The task's labels that hold in no letter.
std::vector<std::string> absent_labels(const Syntax& task, const Alphabet& alphabet);

Question pose(const Scenario& scenario, const Limits& limits, Progress& progress);

/// The world's own simulator. If it has none, this one refuses to draw.
std::unique_ptr<Simulator> simulator_of(const BuiltWorld& built, std::uint64_t seed);

/// The scenario's learning options, with what its world adds: its beta, and its shaping.
LearnOptions learn_options(const Scenario& scenario, const BuiltWorld& built);

}  // namespace lcp
