#include "session/properties.hpp"

#include <utility>

#include "check/state_values.hpp"

namespace lcp {
namespace {

/// The planned policy, with the dearest actions in place of the cheapest for as long as the goal is not reached.
Adopted dearest_policy(const Answer& answer, const Scenario& scenario, const Limits& limits, Progress& progress) {
  const World& world = answer.built.world;
  const Strategy dearest =
      expected_rewards(world, world.space.cost, *answer.task.asked->property, limits, progress).strategy;
  Policy policy = answer.plan.policy;
  for (const Index memory : indices_of(answer.automaton.states)) {
    for (const Index state : indices_of(dearest)) {
      const Index number = policy.states.find({WorldState{state}, AutomatonState{memory}});
      if (number != none && dearest[state] != none && !answer.automaton.states[memory].finished)
        policy.rules.set(number, {.travel = Action{dearest[state]}, .travels = true});
    }
  }
  Evaluation evaluation = evaluate_policy(world, answer.automaton, answer.plan.components(), policy,
                                          {0, scenario.planning.horizon}, limits, progress);
  return {.policy = std::move(policy), .evaluation = std::move(evaluation), .is_dearest = true};
}

Demands demands_of_all(const std::vector<ListedProperty>& listed) {
  Demands demands;
  const auto add = [](std::vector<std::string>& names, const std::string& name) {
    if (std::find(names.begin(), names.end(), name) == names.end()) names.push_back(name);
  };
  for (const ListedProperty& entry : listed) {
    if (!entry.property) continue;
    for (const std::string& atom : labels_in(*entry.property)) add(demands.atoms, atom);
    if (!entry.property->reward_structure.empty()) add(demands.rewards, entry.property->reward_structure);
  }
  return demands;
}

}  // namespace

CheckedProperties check_properties(const Scenario& scenario, const Limits& limits, Progress& progress) {
  WorldParameters parameters = scenario.parameters;
  parameters.property_files.push_back(scenario.properties.value());
  const auto generator = scenario.world->generator(parameters);
  const std::vector<ListedProperty> listed = generator->read_properties(*scenario.properties, generator->vocabulary());
  if (listed.empty()) throw InputError({"There is no property in it.", {scenario.properties->path}});
  CheckedProperties checked;
  progress.begin("Building the world");
  BuiltWorld built = generator->build(StateSet::reachable, demands_of_all(listed), limits, progress, checked.warnings);
  if (!built.world.has_dynamics())
    throw InputError({"This world has no table of probabilities to check properties on.", {"world"}});
  checked.state_count = built.world.space.state_count();
  progress.begin("Checking the properties");
  for (const ListedProperty& asked : listed) checked.verdicts.push_back(check_property(built, asked, limits, progress));
  return checked;
}

void add_verdict(Answer& answer, const Scenario& scenario, const Limits& limits, Progress& progress) {
  progress.begin("Checking the property");
  answer.verdict = check_property(answer.built, *answer.task.asked, limits, progress);
  const Property& property = *answer.task.asked->property;
  if (!property.is_reward || !property.maximises) return;
  answer.adopted = dearest_policy(answer, scenario, limits, progress);
  qualify(answer.adopted->evaluation.score, "The dearest policy's", answer);
}

}  // namespace lcp
