#include "explain/losses.hpp"

#include <map>

#include "explain/likeliest_paths.hpp"
#include "plan/bottom_sccs.hpp"
#include "solve/chains/chain_solver.hpp"

namespace lcp {
namespace {

constexpr std::size_t most_moves_shown = 12;

class LossFinder {
 public:
  LossFinder(const Solution& solution, const Limits& limits, Progress& progress)
      : solution_(solution),
        world_(solution.built.world),
        controller_(solution.controller()),
        progress_(progress),
        chain_(induce_chain(world_, controller_, limits, progress)),
        bottom_sccs_(analyse_bottom_sccs(chain_)),
        open_(first_choices(chain_.mdp)) {
    for (const Index state : chain_.mdp.states()) {
      if (!bottom_sccs_.can_succeed[state] || !bottom_sccs_.can_fail[state]) open_[state] = none;
    }
  }

  Losses find() const {
    Losses losses;
    for (const auto [state, probability] : chain_.initial)
      losses.at_start += bottom_sccs_.can_succeed[state] ? 0 : probability;
    losses.moves = worst_moves();
    losses.elsewhere = 1 - solution_.evaluation->score.probability - losses.at_start;
    for (const Loss& loss : losses.moves) losses.elsewhere -= loss.probability;
    constexpr double solver_error = 1e-9;
    if (losses.elsewhere < solver_error) losses.elsewhere = 0;
    find_likeliest_failure(losses);
    return losses;
  }

 private:
  struct Step {
    Move move;
    WorldState to;
  };

  /// Calls `visit(step, transition)` for each of the chain's transitions from an open state.
  template <class Visit>
  void for_each_step(Index state, Visit visit) const {
    Index transition = chain_.mdp.first_transition[open_[state]];
    for (const Move& move : controller_.moves(chain_.configuration[state])) {
      for (const Index outcome : world_.dynamics.transitions(
               world_.space.pair(chain_.configuration[state].product_state.world, move.action))) {
        visit(Step{move, WorldState{world_.dynamics.target[outcome]}}, transition++);
      }
    }
  }

  /// Only good enough to rank the moves by.
  Values rough_visits() const {
    constexpr double negligible_mass = 1e-6;
    constexpr std::size_t most_work = 100'000'000;  // Transitions.
    constexpr std::size_t overhead_of_sweep = 1000;
    const Mdp& mdp = chain_.mdp;
    Values waiting = start_weights(chain_);
    Values visits(mdp.state_count(), 0);
    double moved = 1;
    for (std::size_t work = 0; moved > negligible_mass && work < most_work;
         work += mdp.target.size() + overhead_of_sweep) {
      moved = 0;
      for (const Index state : mdp.states()) {
        if (open_[state] == none || waiting[state] == 0) continue;
        const double here = std::exchange(waiting[state], 0);
        for (const Index transition : mdp.transitions(open_[state]))
          waiting[mdp.target[transition]] += here * mdp.probability[transition];
        visits[state] += here;
        moved += here;
      }
      progress_.advance(mdp.target.size());
    }
    return visits;
  }

  std::vector<Loss> worst_moves() const {
    struct Group {
      Loss loss;
      std::vector<Weighted<Index>> risks;
    };

    ChainSolver solver(chain_.mdp, chain_.sccs, open_, progress_);
    const ChainVisits followed = solver.visits(start_weights(chain_)).value_or(ChainVisits{{}, infinity});
    const Values visits = followed.by_state.empty() ? rough_visits() : followed.by_state;
    std::map<std::pair<Index, Action>, Group> by_move;
    for (const Index state : chain_.mdp.states()) {
      if (open_[state] == none) continue;
      const WorldState here = chain_.configuration[state].product_state.world;
      for_each_step(state, [&](const Step& step, Index transition) {
        if (bottom_sccs_.can_succeed[chain_.mdp.target[transition]]) return;
        const Index location = solution_.built.info->location_of(here);
        Group& group =
            by_move.try_emplace({location, step.move.action}, Group{{here, step.move.action, 0}, {}}).first->second;
        group.risks.push_back({state, chain_.mdp.probability[transition]});
        group.loss.probability += visits[state] * chain_.mdp.probability[transition];
      });
    }
    std::vector<Group> groups;
    groups.reserve(by_move.size());
    for (auto& entry : by_move) groups.push_back(std::move(entry.second));
    std::stable_sort(groups.begin(), groups.end(), [](const Group& left, const Group& right) {
      return left.loss.probability > right.loss.probability;
    });
    groups.resize(std::min(groups.size(), most_moves_shown));

    std::vector<Loss> moves;
    for (const Group& group : groups) {
      constexpr double unseen_share = 1e-10;
      if (followed.unfollowed <= unseen_share * group.loss.probability) {
        moves.push_back(group.loss);
        continue;
      }
      Values risk(chain_.mdp.state_count(), 0);
      for (const auto [state, probability] : group.risks) risk[state] += probability;
      const Values lost = solver.solve(risk).value;
      moves.push_back({group.loss.example, group.loss.action, 0});
      for (const auto [state, probability] : chain_.initial) moves.back().probability += probability * lost[state];
    }
    std::stable_sort(moves.begin(), moves.end(),
                     [](const Loss& left, const Loss& right) { return left.probability > right.probability; });
    return moves;
  }

  void find_likeliest_failure(Losses& losses) const {
    const std::optional<ChainPath> path =
        LikeliestPaths(chain_.mdp).find(chain_.initial, [&](Index /*from*/, Index to) {
          return !bottom_sccs_.can_succeed[to];
        });
    if (!path) return;
    Index state = chain_.initial[path->start].state;
    losses.likeliest_failure_probability = chain_.initial[path->start].probability;
    losses.likeliest_failure.push_back({controller_.start(world_.space.initial[path->start].state)});
    for (const Index taken : path->transitions) {
      for_each_step(state, [&](const Step& step, Index transition) {
        if (transition == taken) append_step(losses.likeliest_failure, solution_, step.move, step.to);
      });
      state = chain_.mdp.target[taken];
      losses.likeliest_failure_probability *= chain_.mdp.probability[taken];
    }
  }

  const Solution& solution_;
  const World& world_;
  Controller controller_;
  Progress& progress_;
  InducedChain chain_;
  BottomSccAnalysis bottom_sccs_;
  Strategy open_;  ///< `none` where a run is sure to succeed or to fail.
};

}  // namespace

Losses explain_losses(const Solution& solution, const Limits& limits, Progress& progress) {
  progress.begin("Finding where runs are lost");
  return LossFinder(solution, limits, progress).find();
}

}  // namespace lcp
