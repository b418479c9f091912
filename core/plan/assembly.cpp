#include "plan/assembly.hpp"

namespace lcp {

Policy assemble_policy(const Product& product, const StateSpace& space, const EndComponents& accepting,
                       const TransientStrategy& transient, const RecurrentStrategy& recurrent) {
  Policy policy = travelling_policy(product, space, transient.strategy);
  for (const Index state : product.decision_states()) {
    if (!accepting.contains(state)) continue;
    Rule rule = policy.rules[state];
    rule.settles = transient.settles[state];
    rule.component = accepting.states.of[state];
    rule.rest = action_of(product, state, recurrent.rest[state]);
    if (recurrent.lap[state] != none) rule.lap = action_of(product, state, recurrent.lap[state]);
    rule.lap_chance = recurrent.lap_chance[state];
    policy.rules.set(state, rule);
  }
  return policy;
}

void add_mec_actions(Policy& policy, const Product& product, const EndComponents& accepting) {
  for (const Index state : product.decision_states()) {
    for (const Index choice : product.mdp.choices(state)) {
      if (accepting.stays[choice]) policy.mec_actions.add(index_of(action_of(product, state, choice)));
    }
    policy.mec_actions.end_row();
  }
}

}  // namespace lcp
