#include "solve/total_cost.hpp"

#include <utility>

#include "model/attractor.hpp"
#include "model/end_components.hpp"
#include "model/quotient.hpp"
#include "solve/scc_solvers.hpp"

namespace lcp {
namespace {

void solve_single_state(const Mdp& mdp, Objective objective, const SccDecomposition& sccs, Index state,
                        TotalCost& result) {
  for (const Index choice : mdp.choices(state)) {
    const SccDecomposition::Row row = sccs.row(state, choice, mdp.cost[choice], result.optimum);
    if (row.leaving == 0) continue;
    result.optimum.error[state] = std::max(result.optimum.error[state], row.inherited_error);
    if (result.strategy[state] != none && !is_better(objective, row.cost, result.optimum.value[state])) continue;
    result.optimum.value[state] = row.cost;
    result.strategy[state] = choice;
  }
  require_representable(result.optimum.value[state]);
}

void solve_scc(const Mdp& mdp, Objective objective, const SccDecomposition& sccs, SccMdp scc, TotalCost& result,
               Progress& progress) {
  const std::vector<Index>& members = scc.members;
  DerivedMdp& derived = scc.derived;
  std::size_t choices = 0;
  std::size_t transitions = 0;
  for (const Index state : members) {
    choices += mdp.choices(state).size();
    transitions += MdpGraph{mdp}[state].size();
  }
  derived.reserve(members.size(), choices, transitions);
  double inherited_error = 0;
  for (const Index state : members) {
    for (const Index choice : mdp.choices(state)) {
      const SccDecomposition::Row row = sccs.row(state, choice, mdp.cost[choice], result.optimum);
      if (row.leaving == 0) continue;
      inherited_error = std::max(inherited_error, row.inherited_error);
      sccs.add_transitions(derived.mdp, state, choice, row.leaving);
      derived.end_choice(row.cost, choice);
    }
    derived.mdp.end_state();
  }
  derived.mdp.end_state();

  SccSolution solution = optimistic_value_iteration(scc, objective, progress);
  if (solution.error == infinity)
    solution = policy_iteration(derived.mdp, objective, std::move(solution.strategy), progress);
  for (const Index place : indices_of(members)) {
    require_representable(solution.value[place]);
    result.optimum.value[members[place]] = solution.value[place];
    result.optimum.error[members[place]] = inherited_error + solution.error * (1 + inherited_error);
    result.strategy[members[place]] = derived.origin[solution.strategy[place]];
  }
}

TotalCost solve_without_free_cycles(const Mdp& mdp, Partition connected, Objective objective, Progress& progress) {
  const Index size = mdp.state_count();
  TotalCost result{{Values(size, 0), Values(size, 0)}, Strategy(size, none)};
  const SccDecomposition sccs(mdp, std::move(connected));
  for (const Index scc : indices(sccs.scc_count())) {
    const auto members = sccs.members(scc);
    if (members.size() == 1) {
      solve_single_state(mdp, objective, sccs, members[0], result);
    } else {
      solve_scc(mdp, objective, sccs, {{members.rbegin(), members.rend()}, {}}, result, progress);
    }
    progress.advance(16);
  }
  return result;
}

Mask free_within(const Mdp& mdp, const Partition& connected) {
  Mask free(mdp.choice_count(), false);
  for (const Index state : mdp.states()) {
    const auto is_inside = [&](Index next) { return connected.of[next] == connected.of[state]; };
    for (const Index choice : mdp.choices(state)) {
      if (mdp.cost[choice] == 0 && mdp.all_targets(choice, is_inside)) free[choice] = true;
    }
  }
  return free;
}

}  // namespace

TotalCost optimise_total_cost(const Mdp& mdp, Objective objective, Progress& progress) {
  Partition connected = strongly_connected_components(MdpGraph{mdp});
  const EndComponents free_cycles = maximal_end_components(mdp, free_within(mdp, connected), progress);
  // A free self-loop alone needs no collapsing, since SCCs divide it out.
  bool only_self_loops = true;
  for (const Index cycle : indices(free_cycles.size()))
    only_self_loops &= free_cycles.states.members[cycle].size() == 1;
  if (only_self_loops) return solve_without_free_cycles(mdp, std::move(connected), objective, progress);

  const Quotient collapsed = merge_states(mdp, free_cycles.states);
  TotalCost result = solve_without_free_cycles(
      collapsed.derived.mdp, strongly_connected_components(MdpGraph{collapsed.derived.mdp}), objective, progress);
  const Strategy exit = collapsed.derived.original(std::move(result.strategy));

  // Within a free cycle, walk to the member that owns the best way out.
  Mask has_exit(mdp.state_count());
  for (const Index state : mdp.states()) {
    const Index choice = exit[collapsed.representative[state]];
    has_exit[state] = choice >= mdp.choices(state).first && choice < mdp.choices(state).last;
  }
  result.strategy = attract(mdp, free_cycles.stays, has_exit);
  for (const Index state : mdp.states()) {
    const Index representative = collapsed.representative[state];
    if (has_exit[state]) result.strategy[state] = exit[representative];
    result.optimum.value[state] = result.optimum.value[representative];
    result.optimum.error[state] = result.optimum.error[representative];
  }
  return result;
}

}  // namespace lcp
