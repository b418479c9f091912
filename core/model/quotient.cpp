#include "model/quotient.hpp"

namespace lcp {

Quotient merge_states(const Mdp& mdp, const Partition& groups) {
  Quotient quotient;
  std::vector<Index>& representative = quotient.representative;
  for (const Index state : mdp.states())
    representative.push_back(groups.of[state] == none ? state : groups.members[groups.of[state]][0]);
  const Rows represented = Rows::group(representative, mdp.state_count());
  quotient.derived.reserve(mdp.state_count(), mdp.choice_count(), mdp.target.size());
  for (const Index state : mdp.states()) {
    for (const Index member : represented[state]) {
      for (const Index choice : mdp.choices(member)) {
        if (mdp.all_targets(choice, [&](Index next) { return representative[next] == state; })) continue;
        for (const Index transition : mdp.transitions(choice)) {
          quotient.derived.mdp.add_transition(representative[mdp.target[transition]], mdp.probability[transition]);
        }
        quotient.derived.end_choice(mdp.cost[choice], choice);
      }
    }
    quotient.derived.mdp.end_state();
  }
  return quotient;
}

}  // namespace lcp
