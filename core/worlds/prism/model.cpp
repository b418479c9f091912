#include "worlds/prism/model.hpp"

#include <set>
#include <utility>

#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp::prism {
namespace {

/// The range of PRISM's integers.
constexpr double least_int = -2147483648.0;
constexpr double most_int = 2147483647.0;

class ModelCompiler {
 public:
  explicit ModelCompiler(Model& model) : model_(model), declared_(model.declarations), source_(model.source) {}

  void compile() {
    find_bodies();
    for_each_variable([&](const auto& variable, Index owner) { declare(variable, owner); });
    for_each_variable([&](const auto& variable, Index owner) { set_range(variable, owner); });
    for (const Index number : indices_of(bodies_)) {
      model_.modules.push_back({declared_.modules[number].name, {}});
      for (const auto& command : bodies_[number]->commands)
        model_.modules.back().commands.push_back(compile_command(command, number));
    }
    compile_labels();
    if (declared_.initial) model_.initial = guard(*declared_.initial, declared_.initial->span, none);
    for (const auto& structure : declared_.reward_structures) model_.names.reward_structures.push_back(structure.name);
    model_.names.is_markov_chain = declared_.is_markov_chain;
  }

 private:
  Scope::Context context(Index owner) const {
    return {source_,
            owner == none || declared_.modules[owner].original.empty() ? nullptr : &declared_.modules[owner].renaming};
  }

  Guard guard(const Expression& condition, Span span, Index owner) {
    return model_.scope.code().guard(model_.scope.compile(condition, Type::boolean, context(owner)), span);
  }

  void find_bodies() {
    std::map<std::string, const Declarations::Module*> by_name;
    for (const auto& declared : declared_.modules) {
      if (!by_name.emplace(declared.name, &declared).second)
        source_.fail(declared.span, "Two modules are named " + in_quotes(declared.name) + ".");
    }
    std::size_t copied_bytes = 0;
    for (const auto& declared : declared_.modules) {
      const auto body = by_name.find(declared.original.empty() ? declared.name : declared.original);
      if (body == by_name.end())
        source_.fail(declared.span, "There is no module " + in_quotes(declared.original) + " to rename.");
      if (!body->second->original.empty())
        source_.fail(declared.span, in_quotes(declared.original) + " is itself a renamed module. Rename its original.");
      bodies_.push_back(body->second);
      if (declared.original.empty()) continue;
      for (const auto& command : body->second->commands)
        copied_bytes += command.updates.back().probability.span.end - command.span.begin;
      if (copied_bytes > limit::renamed_bytes)
        throw LimitError({"The renamed modules, written out, would be over " + format_count(limit::renamed_bytes) +
                              " bytes long. No option raises this limit.",
                          source_.place_of(declared.span)});
    }
  }

  template <class Visit>
  void for_each_variable(Visit visit) {
    for (const auto& variable : declared_.globals) visit(variable, none);
    for (const Index owner : indices_of(bodies_)) {
      for (const auto& variable : bodies_[owner]->variables) visit(variable, owner);
    }
  }

  void declare(const Declarations::Variable& variable, Index owner) {
    const Renaming* renaming = context(owner).renaming;
    const Span span = renaming == nullptr ? variable.span : declared_.modules[owner].span;
    if (renaming != nullptr && !renaming->contains(variable.name))
      source_.fail(span, "This module must give the variable " + in_quotes(variable.name) + " a new name.");
    const std::string& name = renamed(variable.name, renaming);
    if (model_.scope.variable_named(name) != none)
      source_.fail(span, "The name " + in_quotes(name) + " is declared twice.");
    model_.scope.add_variable(name, count_of(model_.variables), variable.type);
    model_.variables.push_back({name, variable.type, owner});
  }

  void set_range(const Declarations::Variable& declared, Index owner) {
    Variable& variable = model_.variables[model_.scope.variable_named(renamed(declared.name, context(owner).renaming))];
    const auto value = [&](const Expression& expression) {
      return model_.scope.constant_value(expression, variable.type, context(owner));
    };
    const bool has_range = !declared.range.empty();
    if (variable.type == Type::integer) {
      variable.least = has_range ? value(declared.range[0]) : least_int;
      variable.most = has_range ? value(declared.range[1]) : most_int;
    }
    const std::string range = "[" + format_number(variable.least, 16) + ".." + format_number(variable.most, 16) + "]";
    if (variable.least > variable.most)
      source_.fail(declared.span, "The range " + range + " of " + in_quotes(variable.name) + " is empty.");
    if (variable.least < least_int || variable.most > most_int)
      source_.fail(declared.span,
                   "The range " + range + " of " + in_quotes(variable.name) + " goes beyond 32-bit integers.");
    variable.initial = declared.initial ? value(*declared.initial) : has_range ? variable.least : 0;
    if (declared.initial && declared_.initial)
      source_.fail(declared.initial->span,
                   "With 'init ... endinit', a variable cannot have an initial value of its own.");
    if (variable.initial < variable.least || variable.initial > variable.most)
      source_.fail(declared.span, "The initial value " + format_number(variable.initial, 16) + " of " +
                                      in_quotes(variable.name) + " is outside its range " + range + ".");
  }

  Command compile_command(const Declarations::Command& declared, Index owner) {
    const std::string& action = renamed(declared.action, context(owner).renaming);
    const auto [entry, is_new] = action_numbers_.emplace(action, count_of(model_.actions));
    if (is_new) model_.actions.push_back(action);
    Command command{entry->second, guard(declared.guard, declared.span, owner), {}};
    for (const Declarations::Update& update : declared.updates) {
      command.updates.push_back({model_.scope.compile(update.probability, Type::real, context(owner)), {}});
      std::set<Index> assigned;
      for (const Declarations::Assignment& assignment : update.assignments) {
        const Index variable = assignable(assignment, owner, command.action != 0);
        if (!assigned.insert(variable).second)
          source_.fail(assignment.span, "This update sets " + in_quotes(assignment.variable) + " twice.");
        command.updates.back().assignments.push_back(
            {variable, model_.scope.compile(assignment.value, model_.variables[variable].type, context(owner)),
             assignment.span});
      }
    }
    return command;
  }

  Index assignable(const Declarations::Assignment& assignment, Index owner, bool has_action) const {
    const std::string& name = renamed(assignment.variable, context(owner).renaming);
    const Index variable = model_.scope.variable_named(name);
    if (variable == none) source_.fail(assignment.span, "There is no variable " + in_quotes(name) + ".");
    const Index home = model_.variables[variable].owner;
    if (home == none && has_action)
      source_.fail(assignment.span, "A command with an action cannot set the global variable " + in_quotes(name) + ".");
    if (home != none && home != owner)
      source_.fail(assignment.span, "Only the module " + in_quotes(declared_.modules[home].name) +
                                        " can set its variable " + in_quotes(name) + ".");
    return variable;
  }

  void compile_labels() {
    std::set<std::string> names = {"init", "deadlock"};
    for (const auto& label : declared_.labels) {
      if (!names.insert(label.name).second)
        source_.fail(label.span, "There already is a label " + in_quotes(label.name) + ".");
      model_.names.labels.push_back(label.name);
      model_.labels.push_back(guard(*label.value, label.span, none));
    }
  }

  Model& model_;
  const Declarations& declared_;
  const Source& source_;
  std::vector<const Declarations::Module*> bodies_;  ///< By module: itself, or the one that it renames.
  std::map<std::string, Index> action_numbers_ = {{"", 0}};
};

}  // namespace

Model::Model(Source text, const WorldParameters& parameters)
    : source(std::move(text)),
      declarations(parse_model(source)),
      property_files(parameters.property_files),
      scope(property_files.after({{&source, &declarations}}), parameters.constants) {
  ModelCompiler(*this).compile();
}

std::vector<Reward> compile_rewards(Model& model, const std::string& name, const Place& place) {
  for (const auto& structure : model.declarations.reward_structures) {
    if (structure.name != name) continue;
    std::vector<Reward> rewards;
    for (const Declarations::Reward& reward : structure.rewards) {
      const auto action = std::find(model.actions.begin(), model.actions.end(), reward.action.value_or(""));
      if (action == model.actions.end())
        model.source.fail(reward.span, "No command has the action " + in_quotes(*reward.action) + "." +
                                           did_you_mean(*reward.action, model.actions));
      const Term condition = model.scope.compile(reward.guard, Type::boolean, {model.source});
      rewards.push_back({reward.action ? static_cast<Index>(action - model.actions.begin()) : none,
                         model.scope.code().guard(condition, reward.span),
                         model.scope.compile(reward.value, Type::real, {model.source})});
    }
    return rewards;
  }
  throw InputError({no_reward_structure(name, model.names.reward_structures), place});
}

}  // namespace lcp::prism
