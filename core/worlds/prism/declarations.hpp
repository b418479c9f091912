#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "support/index.hpp"
#include "worlds/prism/expression.hpp"

namespace lcp::prism {

enum class Type : Index { boolean, integer, real };

/// A model as it was written: no name is resolved yet.
struct Declarations {
  /// A constant, a formula or a label.
  struct Definition {
    std::string name;
    Span span;
    std::optional<Expression> value;
    Type type = Type::integer;  ///< Of a constant.
  };

  struct Variable {
    std::string name;
    Span span;
    Type type;
    std::vector<Expression> range;  ///< Empty for `bool` and `int`.
    std::optional<Expression> initial;
  };

  struct Assignment {
    std::string variable;
    Span span;
    Expression value;
  };

  struct Update {
    Expression probability;
    std::vector<Assignment> assignments;
  };

  struct Command {
    std::string action;
    Span span;
    Expression guard;
    std::vector<Update> updates;
  };

  struct Module {
    std::string name;
    Span span;
    std::vector<Variable> variables = {};
    std::vector<Command> commands = {};
    std::string original = {};  ///< Of a module that is another one, renamed.
    std::map<std::string, std::string> renaming = {};
  };

  struct Reward {
    std::optional<std::string> action;  ///< Nothing for a state reward.
    Span span;
    Expression guard;
    Expression value;
  };

  struct RewardStructure {
    std::string name;  ///< Its number, from 1, if it has none.
    std::vector<Reward> rewards;
  };

  bool is_markov_chain = false;
  std::vector<Definition> constants;
  std::vector<Definition> formulas;
  std::vector<Definition> labels;
  std::vector<Variable> globals;
  std::vector<Module> modules;
  std::vector<RewardStructure> reward_structures;
  std::optional<Expression> initial;
};

/// Throws `InputError` or `LimitError`.
Declarations parse_model(const Source& source);

// These also stand in property files.

/// From the word `const` on.
Declarations::Definition parse_constant(Scanner& scanner);
/// What follows the word `formula` or `label`.
Declarations::Definition parse_definition(Scanner& scanner, bool is_quoted, Expression (*parse_value)(Scanner&));

/// Whether the text begins as only a PRISM model does.
bool looks_like_model(std::string_view text);

}  // namespace lcp::prism
