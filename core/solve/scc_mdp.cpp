#include "solve/scc_mdp.hpp"

#include <utility>

#include "support/error.hpp"

namespace lcp {

void SccMdp::reorder(const std::vector<Index>& order) {
  const SccMdp before = std::exchange(*this, {});
  const Mdp& from = before.derived.mdp;
  std::vector<Index> place(from.state_count(), count_of(order));
  for (const Index step : indices_of(order)) place[order[step]] = step;
  members.reserve(order.size());
  derived.reserve(from.state_count(), from.choice_count(), from.target.size());
  for (const Index state : order) {
    members.push_back(before.members[state]);
    for (const Index choice : from.choices(state)) {
      for (const Index transition : from.transitions(choice))
        derived.mdp.add_transition(place[from.target[transition]], from.probability[transition]);
      derived.end_choice(from.cost[choice], before.derived.origin[choice]);
    }
    derived.mdp.end_state();
  }
  derived.mdp.end_state();
}

SccDecomposition::SccDecomposition(const Mdp& mdp, Partition components)
    : mdp_(mdp), components_(std::move(components)), place_in_scc_(mdp.state_count()) {
  for (const Index scc : indices(scc_count())) {
    for (const Index place : indices_of(members(scc)))
      place_in_scc_[members(scc)[place]] = count_of(members(scc)) - 1 - place;
  }
}

SccDecomposition::Row SccDecomposition::row(Index state, Index choice, double cost, const Estimates& solved) const {
  Row row{0, cost, 0};
  for (const Index transition : mdp_.transitions(choice)) {
    const Index next = mdp_.target[transition];
    if (next != state) row.leaving += mdp_.probability[transition];
    if (components_.of[next] == components_.of[state]) continue;
    row.cost += mdp_.probability[transition] * solved.value[next];
    row.inherited_error = std::max(row.inherited_error, solved.error[next]);
  }
  if (row.leaving > 0) row.cost /= row.leaving;
  row.inherited_error += (mdp_.transitions(choice).size() + 1) * unit_roundoff;
  return row;
}

void SccDecomposition::add_transitions(Mdp& scc, Index state, Index choice, double leaving) const {
  double exit = 0;
  for (const Index transition : mdp_.transitions(choice)) {
    const Index next = mdp_.target[transition];
    if (components_.of[next] != components_.of[state]) {
      exit += mdp_.probability[transition];
    } else if (next != state) {
      scc.add_transition(place_in_scc_[next], mdp_.probability[transition] / leaving);
    }
  }
  if (exit > 0) scc.add_transition(count_of(members(components_.of[state])), exit / leaving);
}

void require_representable(double value) {
  if (std::isfinite(value)) return;
  throw LimitError(
      {"Some runs take more than 1e308 steps on average, which is beyond the range of our numbers.", {"world"}});
}

}  // namespace lcp
