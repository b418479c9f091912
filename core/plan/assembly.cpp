#include "plan/assembly.hpp"

namespace lcp {

Policy assemble_policy(const Product& product, const Outline& outline, const EndComponents& accepting,
                       const Travel& travel, const Patrol& patrol) {
  Policy policy = travelling_policy(product, outline, travel.strategy);
  for (const Index state : product.situation_states()) {
    if (!accepting.contains(state)) continue;
    Rule& rule = policy.rules[state];
    rule.settles = travel.settles[state];
    rule.component = accepting.states.of[state];
    rule.rest = action_of(product, state, patrol.rest[state]);
    if (patrol.lap[state] != none) rule.lap = action_of(product, state, patrol.lap[state]);
    rule.lap_chance = patrol.lap_chance[state];
  }
  return policy;
}

void add_component_actions(Policy& policy, const Product& product, const EndComponents& accepting) {
  for (const Index state : product.situation_states()) {
    for (const Index choice : product.mdp.choices(state)) {
      if (accepting.stays[choice]) policy.component_actions.add(index_of(action_of(product, state, choice)));
    }
    policy.component_actions.end_row();
  }
}

}  // namespace lcp
