#include "model/quotient.hpp"

namespace lcp {

Quotient merge_states(const Mdp& mdp, const Components& groups) {
  Quotient quotient;
  std::vector<Index>& stand_in = quotient.stand_in;
  for (const Index state : mdp.states())
    stand_in.push_back(groups.of[state] == none ? state : groups.members[groups.of[state]][0]);
  const Rows represented = Rows::group(stand_in, mdp.state_count());
  for (const Index state : mdp.states()) {
    for (const Index member : represented[state]) {
      for (const Index choice : mdp.choices(member)) {
        if (mdp.all_targets(choice, [&](Index next) { return stand_in[next] == state; })) continue;
        for (const Index transition : mdp.transitions(choice)) {
          quotient.derived.mdp.add_transition(stand_in[mdp.target[transition]], mdp.probability[transition]);
        }
        quotient.derived.end_choice(mdp.cost[choice], choice);
      }
    }
    quotient.derived.mdp.end_state();
  }
  return quotient;
}

}  // namespace lcp
