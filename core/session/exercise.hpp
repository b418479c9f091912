#pragma once

#include "explain/equivalence.hpp"
#include "session/scenario.hpp"

namespace lcp {

/// How a scenario's task compares with the formula that was intended. It holds no message, since one might quote that
/// formula to a student.
struct Comparison {
  enum class Verdict {
    same,                 ///< On every word.
    same_here,            ///< On every run of this world. Other words tell them apart, if there is a `word`.
    different,            ///< See `run`.
    too_large,            ///< To tell.
    no_dynamics,          ///< They are not known to be the same, and nobody knows this world's runs.
    automaton,            ///< The task is no formula.
    unreadable_intended,  ///< In this world.
  };

  Verdict verdict;
  // The scenario's task is the first of the two.
  std::optional<SeparatingWord> word = {};
  std::optional<SeparatingRun> run = {};
  /// With a run: its world, and those of the world's labels that do not come from the intended formula alone.
  BuiltWorld built = {};
  std::vector<std::string> public_labels = {};
};

/// Throws if the scenario's own world or task is wrong.
Comparison compare_with_intended(const Scenario& scenario, std::string_view intended, const Limits& limits,
                                 Progress& progress);

}  // namespace lcp
