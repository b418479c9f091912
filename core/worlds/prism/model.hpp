#pragma once

#include <optional>
#include <string>
#include <vector>

#include "worlds/prism/properties/names.hpp"

namespace lcp::prism {

struct Variable {
  std::string name;
  Type type;
  Index owner;  ///< Its module, or `none` for a global one.
  double least = 0;
  double most = 1;
  double initial = 0;
};

struct Assignment {
  Index variable;
  Term value;
  Span span;
};

struct Update {
  Term probability;
  std::vector<Assignment> assignments;
};

struct Command {
  Index action;  ///< 0 if it has none.
  Guard guard;
  std::vector<Update> updates;
};

struct Module {
  std::string name;
  std::vector<Command> commands;
};

struct Reward {
  Index action;  ///< `none` for a state reward.
  Guard guard;
  Term value;
};

/// A checked and compiled model. It refers to the source's text, which must outlive it.
struct Model {
  /// Throws `InputError` or `LimitError`.
  Model(Source text, const WorldParameters& parameters);
  Model(const Model&) = delete;
  Model& operator=(const Model&) = delete;

  Source source;
  Declarations declarations;
  PropertyFiles property_files;
  Scope scope;
  ModelNames names;
  std::vector<Variable> variables;
  std::vector<std::string> actions = {""};
  std::vector<Module> modules;
  std::vector<Guard> labels;  ///< In the order of their declarations.
  std::optional<Guard> initial;
};

/// `place` is where the structure was asked for.
std::vector<Reward> compile_rewards(Model& model, const std::string& name, const Place& place);

}  // namespace lcp::prism
