#include "solve/total_cost.hpp"

#include <utility>

#include "model/attractor.hpp"
#include "model/end_components.hpp"
#include "model/quotient.hpp"
#include "solve/scc_solvers.hpp"
#include "support/passes.hpp"

namespace lcp {
namespace {

/// Where an agent could stay in an SCC for ever at no cost.
EndComponents free_cycles_in(const Mdp& scc, Progress& progress) {
  Mask must_pay(scc.state_count());
  must_pay[scc.state_count() - 1] = true;
  const auto is_free = [&](Index choice) {
    return scc.cost[choice] == 0 && scc.all_targets(choice, [&](Index next) { return !must_pay[next]; });
  };
  std::vector<Index> open(scc.state_count() - 1);
  std::iota(open.begin(), open.end(), 0);
  settle_in_passes(open, [&](Index state) {
    for (const Index choice : scc.choices(state)) {
      if (is_free(choice)) return false;
    }
    must_pay[state] = true;
    return true;
  });
  if (open.empty()) return {};
  Mask allowed(scc.choice_count(), false);
  for (const Index state : open) {
    for (const Index choice : scc.choices(state)) allowed[choice] = is_free(choice);
  }
  return maximal_end_components(scc, std::move(allowed), progress);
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

  void solve_scc_of_base(Members block, Progress& progress) {
    block.size() == 1 ? solve_single_state(block[0], lone_choices_) : solve_block(block, progress);
  }

  void expect(const Upcoming& states) const {
    view_.base.expect(states);
    prefetch(&result_.optimum.value[states.soon]);
    prefetch(&result_.optimum.error[states.soon]);
    prefetch(&result_.strategy[states.soon]);
  }

  std::vector<Index> with_choices(const auto& states) const {
    std::vector<Index> kept;
    for (const Index state : states) {
      if (view_.may_have_choices[state]) kept.push_back(state);
    }
    return kept;
  }

  /// The states must lead only to each other, and to such as are solved.
  void solve_by_sccs(const std::vector<Index>& states, Progress& progress) {
    ChoiceList list;
    const SccOrder sccs(graph_among(states));
    const auto solve = [&](Members scc, Progress& own) {
      if (scc.size() == 1) return solve_single_state(states[scc[0]], list);
      // Backwards, since those found last tend to lie nearest to the exits.
      std::vector<Index> members(scc.rbegin(), scc.rend());
      for (Index& member : members) member = states[member];
      solve_together(std::move(members), own);
    };
    sccs.for_each(progress, solve, [&](const Upcoming& places) {
      expect({states[places.soon], states[places.later], states[places.last]});
    });
  }

 private:
  [[gnu::noinline]] void solve_block(Members block, Progress& progress) {
    const std::vector<Index> states = with_choices(block);
    if (!is_likely_connected(states) || !solve_together({states.rbegin(), states.rend()}, progress))
      solve_by_sccs(states, progress);
  }

  Index place_of(Index state) const { return state == none ? none : place_[state]; }

  /// Whether, by a sample, the states are slippery and keep most of their choices. Searching them for smaller SCCs then
  /// costs more than it saves.
  bool is_likely_connected(const std::vector<Index>& states) const {
    constexpr std::size_t samples = 32;
    if (states.size() < 4 * samples) return false;
    std::size_t choices = 0;
    std::size_t kept_choices = 0;
    std::size_t kept_transitions = 0;
    ChoiceList list;
    for (std::size_t place = 0; place < states.size(); place += states.size() / samples) {
      view_.list(states[place], list);
      choices += view_.base.choices(states[place]).size();
      kept_choices += list.choices().size();
      kept_transitions += list.transitions().size();
    }
    return 4 * kept_choices >= 3 * choices && kept_transitions >= 2 * kept_choices;
  }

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
    if (!view_.may_have_choices[state]) return;
    view_.list(state, list);
    double value = 0;
    double error = 0;
    Index best = none;
    bool is_first = true;
    for (const ChoiceList::Choice& choice : list.choices()) {
      const RowSum row = sum_of(state, list, choice, [](Index /*next*/) { return false; });
      if (row.leaving() == 0) continue;
      error = std::max(error, row.inherited_error());
      const bool is_best = std::exchange(is_first, false) || is_better(objective_, row.cost(), value);
      value = is_best ? row.cost() : value;
      best = is_best ? choice.origin : best;
    }
    require_representable(value);
    result_.optimum.value[state] = value;
    result_.optimum.error[state] = error;
    result_.strategy[state] = best;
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

  /// Fails if one of them is terminal after all, which no member of an SCC is.
  bool solve_together(std::vector<Index> members, Progress& progress) {
    SccMdp scc{std::move(members), {}};
    const double inherited_error = cut_out(scc);
    for (const Index place : indices_of(scc.members)) {
      if (scc.derived.mdp.choices(place).empty()) return false;
    }
    const SccSolution solution = solve_cut_out(scc, objective_, progress);
    for (const Index place : indices_of(scc.members)) {
      const Index state = scc.members[place];
      require_representable(solution.value[place]);
      result_.optimum.value[state] = solution.value[place];
      result_.optimum.error[state] = inherited_error + solution.error * (1 + inherited_error);
      result_.strategy[state] = scc.derived.origin[solution.strategy[place]];
    }
    return true;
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
  solver.solve_by_sccs(solver.with_choices(view.base.states()), progress);
  return std::move(solver).result();
}

TotalCost optimise_total_cost(const MdpView& view, const SccOrder& base_sccs, Objective objective, Progress& progress) {
  TotalCostSolver solver(view, objective);
  if (!view.may_have_choices.any()) return std::move(solver).result();
  base_sccs.for_each(
      progress, [&](Members block, Progress& own) { solver.solve_scc_of_base(block, own); },
      [&](const Upcoming& states) { solver.expect(states); });
  return std::move(solver).result();
}

}  // namespace lcp
