#pragma once

#include <optional>
#include <string>
#include <vector>

#include "session/answer.hpp"

namespace lcp {

/// A policy in the world's own names, with its automaton: all that is needed to run it elsewhere.
struct PortablePolicy {
  struct Entry {
    Index task = 0;
    Index jump = none;
    bool settles = false;
    std::string travel;
    Index component = none;  ///< The rest matters only if there is one.
    std::string rest;
    std::string lap;
    double lap_chance = 0;
    double wander_chance = 0;
    std::vector<std::string> wander;
  };

  struct State {
    std::vector<VariableValue> values;
    Index letter = 0;
    std::string default_action;  ///< For when no entry fits, as once the task is lost.
    std::vector<Entry> entries;
  };

  std::string spec;
  std::vector<std::string> variables;
  std::vector<std::string> labels;                ///< The task's.
  std::vector<std::vector<std::string>> letters;  ///< The sets of those labels that occur.
  Automaton automaton;                            ///< Over `letters`.
  std::vector<State> states;
};

PortablePolicy make_portable(const Answer& answer);

/// Those of `wanted` that hold in a letter, in the same order.
std::vector<std::string> labels_among(const std::vector<std::string>& wanted, const Alphabet& alphabet, Index letter);

}  // namespace lcp
