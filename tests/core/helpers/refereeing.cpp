#include "helpers/refereeing.hpp"

#include "formats/json/json.hpp"
#include "formats/policy/policy_file.hpp"

namespace lcp::testing {

referee::World for_referee(const BuiltWorld& built) {
  const StateSpace& space = built.world.space;
  const Dynamics& dynamics = built.world.dynamics;
  const std::vector<std::string> variables = built.info->variables();
  referee::World world;
  for (const auto [state, probability] : space.initial) world.start[static_cast<int>(state)] += probability;
  for (const Index number : indices(space.state_count())) {
    const WorldState state{number};
    referee::World::State& described = world.states.emplace_back();
    for (const Index variable : indices_of(variables)) {
      const VariableValue value = built.info->values(state)[variable];
      described.variables[variables[variable]] =
          value.index() == 0 ? std::to_string(std::get<0>(value)) : json_string(std::get<1>(value));
    }
    for (const Index label : space.labels_at(state)) described.labels.push_back(space.alphabet.labels[label]);
    for (const Index pair : space.pairs(state)) {
      described.actions.push_back({built.info->action_name(state, space.action_of(pair)), space.cost[pair], {}});
      for (const Index transition : dynamics.transitions(pair))
        described.actions.back().to[static_cast<int>(dynamics.target[transition])] = dynamics.probability[transition];
    }
  }
  for (referee::World::State& state : world.states) {
    auto later = state.variables;
    const auto pickup = later.find("collected_" + later["row"] + "_" + later["column"]);
    if (pickup == later.end() || std::exchange(pickup->second, "1") == "1") continue;
    for (const Index other : indices_of(world.states)) {
      if (world.states[other].variables == later) state.later = static_cast<int>(other);
    }
  }
  return world;
}

std::string exported(const Question& question, const Policy& policy) {
  Answer answer{question};
  answer.plan.policy = policy;
  return write_policy_json(make_portable(answer));
}

bool agree(const Score& evaluated, const referee::Score& refereed) {
  const auto close = [](double left, double right) { return std::abs(left - right) <= 1e-7 * std::abs(right) + 1e-10; };
  const Costs costs = evaluated.costs.value_or(Costs{});
  return close(evaluated.probability, refereed.probability) && close(costs.transient_cost, refereed.transient_cost) &&
         close(costs.gain, refereed.gain) && close(costs.value, refereed.value);
}

}  // namespace lcp::testing
