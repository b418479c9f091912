#pragma once

#include "worlds/prism/exploration/local_states.hpp"
#include "worlds/prism/exploration/reward_meter.hpp"
#include "worlds/prism/prism_info.hpp"
#include "worlds/world_description.hpp"

namespace lcp::prism {

/// A set of a model's first actions. Most shared actions are ruled out by it, and later ones by a closer look.
using ActionBits = std::uint64_t;
constexpr ActionBits bit_of(Index action) { return action < 64 ? ActionBits{1} << action : 0; }

/// A model with its labels and rewards, indexed for exploring. It refers to the model.
struct Program {
  struct IndexedModule {
    const std::vector<Command>& commands;
    GuardIndex guards;
    LocalStates local_states;  ///< None is numbered yet.
    Index first_name;          ///< Of its commands, in `PrismInfo::names`.
    ActionBits known_actions;
  };

  struct Measure {
    RewardMeter meter;
    std::vector<Index> variables;
  };

  /// Fills in the names of `info`. A reward structure that does not compile gets its fault in `rewards`.
  Program(Model& source, const Demands& demands, PrismInfo& info, std::map<std::string, PairRewards>& rewards);

  const Model& model;
  std::vector<IndexedModule> modules;
  std::vector<Index> participants;  ///< By action, how many modules know it.

  std::vector<std::string> label_names;
  std::vector<Guard> labels;  ///< Empty ones for "init" and "deadlock".
  Index initial_label = none;
  Index deadlock_label = none;
  std::vector<Index> label_variables;

  std::optional<Measure> costs;
  std::vector<Measure> measures;
  std::vector<std::string> measure_names;
};

}  // namespace lcp::prism
