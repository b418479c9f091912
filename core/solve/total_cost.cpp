#include "solve/total_cost.hpp"

#include <utility>

#include "model/attractor.hpp"
#include "model/end_components.hpp"
#include "model/quotient.hpp"
#include "solve/scc_solvers.hpp"

namespace lcp {
namespace {

/// Where an agent could stay in an SCC for ever at no cost.
EndComponents free_cycles_in(const Mdp& scc, Progress& progress) {
  Mask is_free(scc.choice_count(), false);
  bool has_any = false;
  for (const Index choice : indices(scc.choice_count())) {
    if (scc.cost[choice] == 0 && scc.targets(choice).back() + 1 != scc.state_count()) is_free[choice] = has_any = true;
  }
  return has_any ? maximal_end_components(scc, std::move(is_free), progress) : EndComponents();
}

SccSolution solve_with_collapsed(const Mdp& scc, const EndComponents& free_cycles, Objective objective,
                                 Progress& progress) {
  const Quotient collapsed = merge_states(scc, free_cycles.states);
  TotalCost best = optimise_total_cost(collapsed.derived.mdp, objective, progress);
  const Strategy exit = collapsed.derived.original(std::move(best.strategy));

  // Within a free cycle, walk to the member that owns the best way out.
  Mask has_exit(scc.state_count());
  for (const Index state : scc.states()) {
    const Index choice = exit[collapsed.representative[state]];
    has_exit[state] = choice >= scc.choices(state).first && choice < scc.choices(state).last;
  }
  SccSolution solution{Values(scc.state_count()), attract(scc, free_cycles.stays, has_exit),
                       *std::max_element(best.optimum.error.begin(), best.optimum.error.end())};
  for (const Index state : scc.states()) {
    const Index representative = collapsed.representative[state];
    if (has_exit[state]) solution.strategy[state] = exit[representative];
    solution.value[state] = best.optimum.value[representative];
  }
  return solution;
}

SccSolution solve_cut_out(SccMdp& scc, Objective objective, Progress& progress) {
  const Mdp& mdp = scc.derived.mdp;
  if (const EndComponents cycles = free_cycles_in(mdp, progress); cycles.size() > 0)
    return solve_with_collapsed(mdp, cycles, objective, progress);
  SccSolution solution = optimistic_value_iteration(scc, objective, progress);
  return solution.error < infinity ? solution
                                   : policy_iteration(mdp, objective, std::move(solution.strategy), progress);
}

class TotalCostSolver {
 public:
  TotalCostSolver(const MdpView& view, Objective objective) : view_(view), objective_(objective) {}

  TotalCost result() && { return std::move(result_); }

  /// The states must lead only to each other, and to such as are solved.
  void solve_block(Members block, Progress& progress) {
    if (block.size() == 1) return solve_single_state(block[0], lone_choices_);
    std::vector<Index> states;
    std::copy_if(block.begin(), block.end(), std::back_inserter(states),
                 [&](Index state) { return view_.may_have_choices[state]; });
    ChoiceList list;
    SccOrder(graph_among(states)).for_each(progress, [&](Members scc, Progress& own) {
      if (scc.size() == 1) return solve_single_state(states[scc[0]], list);
      // Backwards, since those found last tend to lie nearest to the exits.
      std::vector<Index> members(scc.rbegin(), scc.rend());
      for (Index& member : members) member = states[member];
      solve_scc(std::move(members), own);
    });
  }

 private:
  Index place_of(Index state) const { return state == none ? none : place_[state]; }

  Graph graph_among(const std::vector<Index>& states) {
    const Placing placing(place_, states);
    GraphBuilder graph(count_of(states));
    ChoiceList list;
    for (const Index state : states) {
      view_.list(state, list);
      for (const auto [next, probability] : list.transitions()) {
        if (place_of(next) != none) graph.add(place_[next]);
      }
      graph.end_row();
    }
    return std::move(graph).finish();
  }

  template <class IsInside>
  RowSum sum_of(Index state, const ChoiceList& list, const ChoiceList::Choice& choice, IsInside is_inside) const {
    RowSum row(choice.cost);
    for (const auto [next, probability] : list.transitions(choice)) {
      if (next == state) {
        row.add_self_loop();
      } else if (next == none) {
        row.add_exit(probability, 0, 0);
      } else if (is_inside(next)) {
        row.add_step_inside(probability);
      } else {
        row.add_exit(probability, result_.optimum.value[next], result_.optimum.error[next]);
      }
    }
    return row;
  }

  void solve_single_state(Index state, ChoiceList& list) {
    view_.list(state, list);
    double& value = result_.optimum.value[state];
    double& error = result_.optimum.error[state];
    bool is_first = true;
    for (const ChoiceList::Choice& choice : list.choices()) {
      const RowSum row = sum_of(state, list, choice, [](Index /*next*/) { return false; });
      if (row.leaving() == 0) continue;
      error = std::max(error, row.inherited_error());
      if (!std::exchange(is_first, false) && !is_better(objective_, row.cost(), value)) continue;
      value = row.cost();
      result_.strategy[state] = choice.origin;
    }
    require_representable(value);
  }

  /// Returns the error that the SCC inherits.
  double cut_out(SccMdp& scc) {
    const Placing placing(place_, scc.members);
    DerivedMdp& derived = scc.derived;
    std::size_t choices = 0;
    std::size_t transitions = 0;
    for (const Index state : scc.members) {
      choices += view_.base.choices(state).size() + 1;
      transitions += MdpGraph{view_.base}[state].size() + 1;
    }
    derived.reserve(scc.members.size(), choices, transitions);
    double inherited_error = 0;
    ChoiceList list;
    for (const Index state : scc.members) {
      view_.list(state, list);
      for (const ChoiceList::Choice& choice : list.choices()) {
        const RowSum row = sum_of(state, list, choice, [&](Index next) { return place_[next] != none; });
        if (row.leaving() == 0) continue;
        inherited_error = std::max(inherited_error, row.inherited_error());
        for (const auto [next, probability] : list.transitions(choice)) {
          if (next != state && place_of(next) != none)
            derived.mdp.add_transition(place_[next], probability / row.leaving());
        }
        if (row.exit() > 0) derived.mdp.add_transition(count_of(scc.members), row.exit());
        derived.end_choice(row.cost(), choice.origin);
      }
      derived.mdp.end_state();
    }
    derived.mdp.end_state();
    return inherited_error;
  }

  void solve_scc(std::vector<Index> members, Progress& progress) {
    SccMdp scc{std::move(members), {}};
    const double inherited_error = cut_out(scc);
    const SccSolution solution = solve_cut_out(scc, objective_, progress);
    for (const Index place : indices_of(scc.members)) {
      const Index state = scc.members[place];
      require_representable(solution.value[place]);
      result_.optimum.value[state] = solution.value[place];
      result_.optimum.error[state] = inherited_error + solution.error * (1 + inherited_error);
      result_.strategy[state] = scc.derived.origin[solution.strategy[place]];
    }
  }

  const MdpView& view_;
  Objective objective_;
  Index size_ = view_.base.state_count();
  TotalCost result_{{Values(size_, 0), Values(size_, 0)}, Strategy(size_, none)};
  std::vector<Index> place_ = std::vector<Index>(size_, none);
  ChoiceList lone_choices_;
};

}  // namespace

TotalCost optimise_total_cost(const Mdp& mdp, Objective objective, Progress& progress) {
  return optimise_total_cost(view_of(mdp), objective, progress);
}

TotalCost optimise_total_cost(const MdpView& view, Objective objective, Progress& progress) {
  TotalCostSolver solver(view, objective);
  std::vector<Index> all(view.base.state_count());
  std::iota(all.begin(), all.end(), 0);
  solver.solve_block(all, progress);
  return std::move(solver).result();
}

TotalCost optimise_total_cost(const MdpView& view, const SccOrder& base_sccs, Objective objective, Progress& progress) {
  TotalCostSolver solver(view, objective);
  base_sccs.for_each(progress, [&](Members block, Progress& own) { solver.solve_block(block, own); });
  return std::move(solver).result();
}

}  // namespace lcp
