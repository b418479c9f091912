#include "session/prospects.hpp"

#include "plan/travel.hpp"

namespace lcp {

std::optional<Prospect> prospect_of(const Answer& answer, Situation situation) {
  if (situation.task == AutomatonState::violated) return Prospect{};
  const Index number = answer.plan.policy.situations.find(situation);
  if (number == none) return std::nullopt;
  const double chance = answer.plan.chance[number];
  return chance < smallest_usable_probability ? Prospect{chance} : Prospect{chance, answer.plan.cost_to_go[number]};
}

std::vector<Prospect> compare_actions(const Answer& answer, Situation situation) {
  const World& world = answer.built.world;
  std::vector<Prospect> prospects;
  for (const Index pair : world.outline.pairs(situation.world)) {
    double chance = 0;
    double weighted_cost = 0;
    bool sure = true;
    for (const Index transition : world.dynamics.transitions(pair)) {
      const WorldState next{world.dynamics.target[transition]};
      const AutomatonState task = answer.automaton.read(situation.task, world.outline.letter_at(next)).target;
      const Prospect then = prospect_of(answer, {next, task}).value_or(Prospect{});
      chance += world.dynamics.probability[transition] * then.chance;
      weighted_cost += world.dynamics.probability[transition] * then.chance * then.cost.value_or(0);
      sure = sure && then.chance == 1;
    }
    prospects.push_back({sure ? 1 : std::min(1.0, chance)});
    if (chance >= smallest_usable_probability)
      prospects.back().cost =
          (answer.automaton[situation.task].finished ? 0 : world.outline.cost[pair]) + weighted_cost / chance;
  }
  return prospects;
}

}  // namespace lcp
