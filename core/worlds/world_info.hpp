#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <variant>

#include "model/simulator.hpp"
#include "support/error.hpp"
#include "worlds/continuous_dynamics.hpp"
#include "worlds/text_map.hpp"

namespace lcp {

using VariableValue = std::variant<std::int64_t, std::string>;

struct VariableRange {
  bool is_boolean;
  double least;
  double most;
};

/// How the page shows a world's states.
enum class Presentation {
  list,       ///< All of them, by name.
  map,        ///< One slice at a time.
  inspector,  ///< One at a time, by their variables.
};

/// What a map shows of a state beside the agent, by location.
struct Scenery {
  std::vector<Index> movers = {};
  std::vector<Index> collected = {};
  Index facing = 0;  ///< The symbol of the step that lies ahead of an agent with a heading; else 0.
};

/// Whether an action that led to a state has made progress.
using Shaping = std::function<bool(Action, WorldState)>;

/// What the numbers of a built world mean. A kind of world must give the names; the rest has defaults.
class WorldInfo {
 public:
  virtual ~WorldInfo() = default;

  virtual std::string state_name(WorldState state) const = 0;
  virtual std::string action_name(WorldState state, Action action) const = 0;
  /// The names of the variables that make up a state, each a plain word, and their values in one.
  virtual std::vector<std::string> variables() const = 0;
  virtual std::vector<VariableValue> values(WorldState state) const = 0;

  /// What a log means by a number; nothing if this kind of world numbers nothing. They throw `InputError`.
  virtual std::optional<std::string> name_of_numbered_state(std::uint64_t /*number*/, const Place& /*place*/) const {
    return std::nullopt;
  }
  virtual std::optional<std::string> name_of_numbered_action(std::uint64_t /*number*/, const Place& /*place*/) const {
    return std::nullopt;
  }

  virtual Presentation presentation() const { return Presentation::list; }
  /// Null if policies are printed as tables.
  virtual std::unique_ptr<TextMap> text_map() const { return nullptr; }

  // For a map. A *location* is where the agent is drawn. By default each state is one.

  virtual Index location_count(const StateSpace& space) const { return space.state_count(); }
  virtual Index location_of(WorldState state) const { return index_of(state); }
  virtual std::string location_name(WorldState state) const { return state_name(state); }
  /// By location, the state with the agent there and all else as in `focus`. Nothing where that cannot occur.
  virtual std::vector<std::optional<WorldState>> slice_through(const StateSpace& space, WorldState focus) const;
  virtual Scenery scenery(WorldState /*state*/) const { return {}; }
  virtual bool have_same_movers(WorldState /*one*/, WorldState /*other*/) const { return true; }
  /// By state, a number that stays its own when the map is painted. Empty if it cannot be.
  virtual std::vector<std::uint64_t> state_keys() const { return {}; }
  /// The number by which the page knows how to draw the action.
  virtual Index action_symbol(Action action) const { return index_of(action); }

  // For an inspector, whose variables are numbers.

  virtual std::vector<VariableRange> variable_ranges() const { return {}; }
  virtual std::optional<WorldState> state_with(const std::vector<double>& /*values*/) const { return std::nullopt; }

  // For dynamics that are a program, not a table.

  virtual std::unique_ptr<Simulator> simulator(const StateSpace& /*space*/, std::uint64_t /*seed*/) const {
    return nullptr;
  }
  /// Null unless the states are bins of a continuous system.
  virtual const ContinuousDynamics* continuous_dynamics() const { return nullptr; }
  /// For the shaped baseline. Empty if the world has none of its own.
  virtual Shaping shaping() const { return {}; }
};

/// A reward structure that a property asks about.
struct PairRewards {
  Numbers by_pair = Numbers::coded();
  std::optional<Diagnostic> fault = {};  ///< Why it cannot be used, such as a negative reward.
};

struct BuiltWorld {
  World world;
  std::shared_ptr<const WorldInfo> info;
  std::map<std::string, PairRewards> rewards = {};
  /// Whether chance picks the start. A PRISM model only lists its initial states.
  bool draws_start = true;
};

}  // namespace lcp
