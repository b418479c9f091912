#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "ltl/task.hpp"
#include "ltl/vocabulary.hpp"
#include "support/progress.hpp"
#include "worlds/parameters.hpp"
#include "worlds/world_info.hpp"

namespace lcp {

enum class StateSet {
  reachable,
  /// For samples from elsewhere, which need not keep to the scenario's own dynamics: all that it can describe. Where
  /// those are far too many, the reachable ones, and the state space is not complete.
  describable,
};

/// What a question needs of a world.
struct Demands {
  /// The labels of its task or its properties. Those that are conditions on variables become labels of the world.
  std::vector<std::string> atoms = {};
  std::optional<std::string> cost = {};  ///< The reward structure that gives the costs.
  Place cost_place = {};
  std::vector<std::string> rewards = {};  ///< For `BuiltWorld::rewards`.
};

/// A description with its parameters filled in and checked. It refers to the description.
class WorldGenerator {
 public:
  virtual ~WorldGenerator() = default;

  /// It may refer to the generator.
  virtual Vocabulary vocabulary() = 0;
  /// Reads LTL, or one property such as `Pmax=? [ ... ]`.
  Task parse_spec(const std::string& spec, const Vocabulary& vocabulary);
  /// A file that declares anything must be among the parameters' `property_files`.
  virtual std::vector<ListedProperty> read_properties(const NamedText& file, const Vocabulary& vocabulary) = 0;
  virtual BuiltWorld build(StateSet states, const Demands& demands, const Limits& limits, Progress& progress,
                           Warnings& warnings) = 0;
};

// A task may be written in PRISM's property language whatever the kind of its world.

bool is_property(std::string_view spec);
bool is_reward_property(std::string_view spec);

/// For a world on which the paper's experiments depart from their usual settings.
struct ExperimentSettings {
  double discount;
  double learning_rate;
  Index horizon;  ///< Of an episode, and of the run by which a policy is scored.
};

/// A world as its scenario gives it. Each kind of world implements this and `WorldInfo`, and the rest of the core
/// knows it by these alone.
class WorldDescription {
 public:
  virtual ~WorldDescription() = default;

  /// Throws `InputError` or `LimitError`.
  virtual std::unique_ptr<WorldGenerator> generator(const WorldParameters& parameters) const = 0;
  virtual bool takes_parameters() const { return false; }
  /// Whether nothing is known of it beforehand. It is then built without states, for a `Discovery` to add them.
  virtual bool is_discovered() const { return false; }
  /// The dynamics of its reachable states if its rules had other numbers, which have nothing in common. Nothing if it
  /// has no such rules.
  virtual std::optional<Dynamics> generic_dynamics(const Limits& /*limits*/, Progress& /*progress*/) const {
    return std::nullopt;
  }
  virtual std::optional<ExperimentSettings> experiment_settings() const { return std::nullopt; }
};

/// For a kind that takes no parameters, and whose atoms are a list of labels.
class PlainWorldDescription : public WorldDescription {
 public:
  virtual std::vector<std::string> labels() const = 0;
  virtual std::optional<Vocabulary::Lookalike> lookalike(std::string_view /*word*/) const { return std::nullopt; }
  virtual BuiltWorld build(StateSet states, const Limits& limits, Progress& progress) const = 0;

  std::unique_ptr<WorldGenerator> generator(const WorldParameters& parameters) const final;
};

}  // namespace lcp
