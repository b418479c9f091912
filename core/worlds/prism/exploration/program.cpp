#include "worlds/prism/exploration/program.hpp"

#include <utility>

#include "worlds/prism/properties/conditions.hpp"

namespace lcp::prism {
namespace {

void add_labels(Program& program, Model& model, const std::vector<std::string>& atoms) {
  std::vector<std::string>& names = program.label_names = model.names.labels;
  program.labels = model.labels;
  for (const std::string& atom : atoms) {
    if (std::find(names.begin(), names.end(), atom) != names.end()) continue;
    if (atom == "init" || atom == "deadlock") {
      (atom == "init" ? program.initial_label : program.deadlock_label) = count_of(names);
      program.labels.emplace_back();
    } else {
      program.labels.push_back(compile_condition(atom, model.scope));
    }
    names.push_back(atom);
  }
  Reading reading;
  for (const Guard& label : program.labels) reading.add(label);
  program.label_variables = reading.all_variables(model.scope.code());
}

Program::Measure measure_of(Model& model, const std::string& name, const Place& place) {
  std::vector<Reward> rewards = compile_rewards(model, name, place);
  Reading reading;
  for (const Reward& reward : rewards) {
    reading.add(reward.guard);
    reading.terms.push_back(reward.value);
  }
  const std::vector<Index> variables = reading.all_variables(model.scope.code());
  return {RewardMeter(model, std::move(rewards), !variables.empty()), variables};
}

}  // namespace

Program::Program(Model& source, const Demands& demands, PrismInfo& info, std::map<std::string, PairRewards>& rewards)
    : model(source), participants(source.actions.size(), 0) {
  add_labels(*this, source, demands.atoms);
  info.names = model.actions;
  info.names[0] = model.declarations.is_markov_chain ? "step" : "(deadlock)";
  std::vector<Index> last_module(model.actions.size(), none);
  for (const Index number : indices_of(model.modules)) {
    const Module& current = model.modules[number];
    const Index first_name = count_of(info.names);
    Reading reading;
    ActionBits known_actions = 0;
    for (const Index place : indices_of(current.commands)) {
      info.names.push_back(current.name + "." + std::to_string(place + 1));
      reading.add(current.commands[place]);
      const Index action = current.commands[place].action;
      if (std::exchange(last_module[action], number) != number) ++participants[action];
      known_actions |= bit_of(action);
    }
    modules.push_back({current.commands, index_guards(current.commands, model.variables),
                       LocalStates(reading.all_variables(model.scope.code()), info.packing), first_name,
                       known_actions});
  }
  if (demands.cost) costs.emplace(measure_of(source, *demands.cost, demands.cost_place));
  for (const std::string& name : demands.rewards) {
    try {
      measures.push_back(measure_of(source, name, {}));
      measure_names.push_back(name);
    } catch (const Error& error) {
      rewards[name].fault = error.diagnostic();
    }
  }
}

}  // namespace lcp::prism
