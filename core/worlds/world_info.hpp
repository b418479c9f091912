#pragma once

#include <memory>
#include <string>
#include <variant>

#include "model/simulator.hpp"

namespace lcp {

using VariableValue = std::variant<std::int64_t, std::string>;

/// What a world's numbers mean to its author.
class WorldInfo {
 public:
  virtual ~WorldInfo() = default;

  virtual std::string state_name(WorldState state) const = 0;
  virtual std::string action_name(WorldState state, Action action) const = 0;
  /// The names of the variables that make up a state, each a plain word, and their values in one.
  virtual std::vector<std::string> variables() const = 0;
  virtual std::vector<VariableValue> values(WorldState state) const = 0;
  /// The simulator of a world whose dynamics are a program, not a table; else null.
  virtual std::unique_ptr<Simulator> simulator(const StateSpace& /*space*/, std::uint64_t /*seed*/) const {
    return nullptr;
  }
};

enum class StateSet {
  reachable,
  /// For samples from elsewhere, which need not keep to the scenario's own dynamics: all that it can describe. Where
  /// those are far too many, the reachable ones, and the state space is not complete.
  describable,
};

struct BuiltWorld {
  World world;
  std::shared_ptr<const WorldInfo> info;
};

}  // namespace lcp
