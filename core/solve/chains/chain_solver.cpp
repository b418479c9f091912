#include "solve/chains/chain_solver.hpp"

#include <utility>

#include "solve/chains/closed_chain.hpp"

namespace lcp {
namespace {

/// `likeliest` is by place, each state's likeliest successor or `none`. Returns the places, in order of the steps that
/// lead from them to `none` or round a cycle.
std::vector<Index> downstream_first(const std::vector<Index>& likeliest) {
  std::vector<Index> steps(likeliest.size(), none);
  std::vector<Index> path;
  Index most_steps = 0;
  for (const Index start : indices_of(likeliest)) {
    Index place = start;
    for (; place != none && steps[place] == none; place = likeliest[place]) {
      steps[place] = 0;
      path.push_back(place);
    }
    for (Index count = place == none ? 0 : steps[place]; !path.empty(); path.pop_back()) steps[path.back()] = ++count;
    most_steps = std::max(most_steps, steps[start]);
  }
  return Rows::group(steps, most_steps + 1).items();
}

double chance_of_leaving(const Mdp& mdp, Index state, IndexRange row) {
  double leaving = 0;
  for (const Index transition : row) leaving += mdp.target[transition] == state ? 0 : mdp.probability[transition];
  return leaving;
}

}  // namespace

/// Some of the chain's states, as a chain of their own.
class ChainSolver::Block {
 public:
  Block(const Mdp& mdp, const Strategy& strategy, Members members, std::vector<Index>& place) : mdp_(mdp) {
    std::vector<Index> states;
    std::copy_if(members.begin(), members.end(), std::back_inserter(states),
                 [&](Index state) { return strategy[state] != none; });
    states_ = downstream_first(likeliest_successors(states, strategy, place));
    for (Index& state : states_) state = states[state];
    chain_.emplace(cut_out(strategy, place));
  }

  bool is_worth_keeping() const {
    return std::uint64_t{chain_->factor_entries()} * mdp_.state_count() <=
           std::uint64_t{ClosedChain::most_factor_entries} * states_.size();
  }

  /// The block's entries of `solved.value` hold their rewards.
  void solve(Estimates& solved, double tolerance, Progress& progress) {
    Values rewards(states_.size());
    for (const Index place : indices_of(states_)) rewards[place] = solved.value[states_[place]];
    const double first_exit = exits_.empty() ? 0 : solved.value[mdp_.target[exits_[0].second]];
    bool is_constant = std::all_of(rewards.begin(), rewards.end(), [](double reward) { return reward == 0; });
    double inherited_error = 0;
    for (const auto& [place, transition] : exits_) {
      rewards[place] += mdp_.probability[transition] * solved.value[mdp_.target[transition]];
      is_constant = is_constant && solved.value[mdp_.target[transition]] == first_exit;
      inherited_error = std::max(inherited_error, solved.error[mdp_.target[transition]]);
    }
    inherited_error += (longest_row_ + 1) * unit_roundoff;
    for (const Index place : indices_of(states_)) rewards[place] /= leaving_[place];
    const ChainValues result =
        is_constant ? ChainValues{Values(states_.size(), first_exit), 0} : chain_->solve(rewards, tolerance, progress);
    for (const Index place : indices_of(states_)) {
      require_representable(result.value[place]);
      solved.value[states_[place]] = result.value[place];
      solved.error[states_[place]] = inherited_error + result.error * (1 + inherited_error);
    }
  }

  /// The block's entries of `visits.by_state` hold the weights of the runs that enter there.
  bool follow(ChainVisits& visits, Progress& progress) {
    Values starts(states_.size());
    for (const Index place : indices_of(states_)) starts[place] = visits.by_state[states_[place]];
    const std::optional<ChainVisits> inside = chain_->visits(std::move(starts), progress);
    if (!inside) return false;
    visits.unfollowed += inside->unfollowed;
    for (const Index place : indices_of(states_))
      visits.by_state[states_[place]] = inside->by_state[place] / leaving_[place];
    for (const auto& [place, transition] : exits_)
      visits.by_state[mdp_.target[transition]] += visits.by_state[states_[place]] * mdp_.probability[transition];
    return true;
  }

 private:
  std::vector<Index> likeliest_successors(const std::vector<Index>& states, const Strategy& strategy,
                                          std::vector<Index>& place) {
    const Placing placing(place, states);
    std::vector<Index> likeliest(states.size(), none);
    for (const Index state : states) {
      double most = 0;
      for (const Index transition : mdp_.transitions(strategy[state])) {
        if (mdp_.target[transition] == state || mdp_.probability[transition] <= most) continue;
        most = mdp_.probability[transition];
        likeliest[place[state]] = place[mdp_.target[transition]];
      }
      transition_count_ += mdp_.transitions(strategy[state]).size();
      longest_row_ = std::max(longest_row_, mdp_.transitions(strategy[state]).size());
    }
    return likeliest;
  }

  Mdp cut_out(const Strategy& strategy, std::vector<Index>& place) {
    const Placing placing(place, states_);
    Mdp chain;
    chain.reserve(states_.size(), states_.size(), transition_count_);
    leaving_.reserve(states_.size());
    for (const Index state : states_) {
      const IndexRange row = mdp_.transitions(strategy[state]);
      const double leaving = chance_of_leaving(mdp_, state, row);
      double exit = 0;
      for (const Index transition : row) {
        const Index next = mdp_.target[transition];
        if (place[next] == none) {
          exit += mdp_.probability[transition];
          exits_.emplace_back(place[state], transition);
        } else if (next != state) {
          chain.add_transition(place[next], mdp_.probability[transition] / leaving);
        }
      }
      if (exit > 0) chain.add_transition(count_of(states_), exit / leaving);
      chain.end_choice(0);
      chain.end_state();
      leaving_.push_back(leaving);
    }
    chain.end_state();
    return chain;
  }

  const Mdp& mdp_;
  std::vector<Index> states_;
  std::size_t transition_count_ = 0;
  Index longest_row_ = 0;
  Values leaving_;                              ///< By place, the probability of not staying put.
  std::vector<std::pair<Index, Index>> exits_;  ///< A place, and a transition from it out of the block.
  std::optional<ClosedChain> chain_;
};

ChainSolver::ChainSolver(const Mdp& mdp, Strategy strategy, Progress& progress)
    : mdp_(mdp),
      strategy_(std::move(strategy)),
      own_sccs_(StrategyGraph{mdp, strategy_}),
      sccs_(own_sccs_),
      progress_(progress) {}

ChainSolver::ChainSolver(const Mdp& mdp, const SccOrder& sccs, Strategy strategy, Progress& progress)
    : mdp_(mdp), strategy_(std::move(strategy)), sccs_(sccs), progress_(progress) {}

ChainSolver::~ChainSolver() = default;

void ChainSolver::solve_single_state(Index state, Estimates& solved) const {
  if (strategy_[state] == none) return;
  RowSum row(solved.value[state]);
  for (const Index transition : mdp_.transitions(strategy_[state])) {
    const Index next = mdp_.target[transition];
    next == state ? row.add_self_loop()
                  : row.add_exit(mdp_.probability[transition], solved.value[next], solved.error[next]);
  }
  require_representable(solved.value[state] = row.cost());
  solved.error[state] = row.inherited_error();
}

void ChainSolver::list_blocks() {
  if (!blocks_.empty()) return;
  const auto has_choice = [&](Index state) { return strategy_[state] != none; };
  for (const Index scc : indices(sccs_.size())) {
    if (sccs_[scc].size() > 1 && std::any_of(sccs_[scc].begin(), sccs_[scc].end(), has_choice)) blocks_[sccs_[scc][0]];
  }
  if (!blocks_.empty()) place_.assign(mdp_.state_count(), none);
}

template <class Use>
void ChainSolver::with_block(Members members, Factors factors, Use use) {
  const auto found = blocks_.find(members[0]);
  if (found == blocks_.end()) return;
  std::unique_ptr<Block>& block = found->second;
  if (!block) block = std::make_unique<Block>(mdp_, strategy_, members, place_);
  use(*block);
  if (factors == Factors::dropped || !block->is_worth_keeping()) block.reset();
}

Estimates ChainSolver::solve(Values rewards, Factors factors, double tolerance) {
  list_blocks();
  Estimates solved{std::move(rewards), Values(mdp_.state_count(), 0)};
  sccs_.for_each(progress_, [&](Members members, Progress& progress) {
    if (members.size() == 1) return solve_single_state(members[0], solved);
    with_block(members, factors, [&](Block& block) { block.solve(solved, tolerance, progress); });
  });
  return solved;
}

std::optional<ChainVisits> ChainSolver::visits(Values starts) {
  list_blocks();
  ChainVisits visits{std::move(starts)};
  bool is_followed = true;
  for (Index scc = sccs_.size(); scc-- > 0 && is_followed;) {
    const Index state = sccs_[scc][0];
    if (sccs_[scc].size() > 1) {
      with_block(sccs_[scc], Factors::kept, [&](Block& block) { is_followed = block.follow(visits, progress_); });
    } else if (strategy_[state] != none) {
      const IndexRange row = mdp_.transitions(strategy_[state]);
      const double here = visits.by_state[state] / chance_of_leaving(mdp_, state, row);
      for (const Index transition : row)
        visits.by_state[mdp_.target[transition]] += here * mdp_.probability[transition];
      visits.by_state[state] = here;
      is_followed = here < infinity;
    }
  }
  return is_followed ? std::optional(std::move(visits)) : std::nullopt;
}

Values ChainSolver::solve_signed(Values rewards) {
  Values losses(rewards.size());
  for (const Index state : indices_of(rewards)) {
    losses[state] = std::max(0.0, -rewards[state]);
    rewards[state] = std::max(0.0, rewards[state]);
  }
  Values total = solve(std::move(rewards)).value;
  if (std::all_of(losses.begin(), losses.end(), [](double loss) { return loss == 0; })) return total;
  const Values lost = solve(std::move(losses)).value;
  for (const Index state : indices_of(total)) total[state] -= lost[state];
  return total;
}

}  // namespace lcp
