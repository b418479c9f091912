#include "explain/prospects.hpp"

#include "plan/transient_strategy.hpp"

namespace lcp {

std::optional<Prospect> prospect_of(const Solution& solution, ProductState product_state) {
  if (product_state.automaton == AutomatonState::violated) return Prospect{};
  const Index number = solution.plan.policy.states.find(product_state);
  if (number == none) return std::nullopt;
  const double chance = solution.plan.chance[number];
  return chance < smallest_usable_probability ? Prospect{chance} : Prospect{chance, solution.plan.cost_to_go[number]};
}

std::vector<Prospect> compare_actions(const Solution& solution, ProductState product_state) {
  const World& world = solution.built.world;
  std::vector<Prospect> prospects;
  for (const Index pair : world.space.pairs(product_state.world)) {
    double chance = 0;
    double weighted_cost = 0;
    bool almost_sure = true;
    for (const Index transition : world.dynamics.transitions(pair)) {
      const WorldState next{world.dynamics.target[transition]};
      const AutomatonState automaton_state =
          solution.automaton.read(product_state.automaton, world.space.letter_at(next)).target;
      const Prospect then = prospect_of(solution, {next, automaton_state}).value_or(Prospect{});
      chance += world.dynamics.probability[transition] * then.chance;
      weighted_cost += world.dynamics.probability[transition] * then.chance * then.cost.value_or(0);
      almost_sure = almost_sure && then.chance == 1;
    }
    prospects.push_back({almost_sure ? 1 : std::min(1.0, chance)});
    if (chance >= smallest_usable_probability)
      prospects.back().cost =
          (solution.automaton[product_state.automaton].finished ? 0 : world.space.cost[pair]) + weighted_cost / chance;
  }
  return prospects;
}

}  // namespace lcp
