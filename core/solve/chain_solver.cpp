#include "solve/chain_solver.hpp"

#include <optional>
#include <utility>

#include "solve/elimination.hpp"

namespace lcp {
namespace {

/// Finite, so that 0 times it is 0.
constexpr double hopeless_error = 1e30;

struct SccValues {
  Values value;
  double error;
};

/// The states of an SCC's chain, each after its likeliest successor as far as cycles allow. One sweep in this order
/// follows the likeliest paths to their ends.
std::vector<Index> downstream_first(const Mdp& chain) {
  std::vector<Index> order;
  order.reserve(chain.state_count());
  Mask listed(chain.state_count(), false);
  listed.back() = true;
  for (const Index start : chain.states()) {
    const auto path = order.end() - order.begin();
    for (Index state = start; !listed[state];) {
      listed[state] = true;
      order.push_back(state);
      const auto chances = chain.probability.begin();
      const IndexRange row = chain.transitions(state);
      state = chain.target[std::max_element(chances + row.first, chances + row.last) - chances];
    }
    std::reverse(order.begin() + path, order.end());
  }
  return order;
}

/// Sound value iteration (Quatmann and Katoen, CAV 2018). Up to some stopping time, a run has `earned` so much and has
/// either `left` the SCC or is still `inside`. Every value lies between the least and the most earned per leaving.
class BoundedIteration {
 public:
  BoundedIteration(const Mdp& chain, const Values& rewards)
      : chain_(chain), rewards_(rewards), runs_(chain.state_count()) {
    runs_.back() = {0, 1, 0};
  }

  Index sweeps() const { return sweeps_; }

  [[gnu::noinline]] void sweep() {
    for (const Index state : indices_of(rewards_)) {
      Run sum{rewards_[state], 0, 0};
      for (const Index transition : chain_.transitions(state)) {
        const Run& next = runs_[chain_.target[transition]];
        const double probability = chain_.probability[transition];
        sum = {sum.earned + probability * next.earned, sum.left + probability * next.left,
               sum.inside + probability * next.inside};
      }
      runs_[state] = sum;
    }
    ++sweeps_;
  }

  SccValues estimate() const {
    double least = infinity;
    double most = 0;
    for (const Index state : indices_of(rewards_)) {
      if (runs_[state].left == 0) return {Values(rewards_.size(), infinity), infinity};
      least = std::min(least, runs_[state].earned / runs_[state].left);
      most = std::max(most, runs_[state].earned / runs_[state].left);
    }
    SccValues result{{}, 0};
    for (const Index state : indices_of(rewards_)) {
      const Run& run = runs_[state];
      result.value.push_back(run.earned + run.inside * least);
      if (run.inside > 0) result.error = std::max(result.error, run.inside * (most - least) / result.value.back());
    }
    return result;
  }

 private:
  struct Run {
    double earned = 0;
    double left = 0;
    double inside = 1;
  };

  const Mdp& chain_;
  const Values& rewards_;
  std::vector<Run> runs_;
  Index sweeps_ = 0;
};

}  // namespace

class ChainSolver::SccSolver {
 public:
  explicit SccSolver(SccMdp scc) : members_(std::move(scc.members)), chain_(std::move(scc.derived.mdp)) {}

  const std::vector<Index>& members() const { return members_; }
  std::size_t factor_entries() const { return elimination_ ? elimination_->entries() : 0; }

  SccValues solve(const Values& rewards, Progress& progress) {
    if (!elimination_) {
      if (std::optional<SccValues> iterated = iterate_or_eliminate(rewards, progress)) return std::move(*iterated);
    }
    // Rounding can add up along a chain of eliminations, but is never amplified.
    return {elimination_->solve(rewards),
            elimination_->cut_short() ? hopeless_error : static_cast<double>(rewards.size() + 8) * unit_roundoff};
  }

 private:
  /// Iterates for as long as that promises to be cheaper than eliminating, and has not yet cost more.
  std::optional<SccValues> iterate_or_eliminate(const Values& rewards, Progress& progress) {
    constexpr Index sweeps_per_turn = 8;    // An estimate costs about one.
    constexpr Index most_sweeps = 200'000;  // Reached only where the factors would not fit. The error is then larger.
    constexpr double tolerance = 1e-14;
    // The rate of convergence is trusted once this share of the other way's cost has been spent.
    constexpr double share_before_forecast = 0.25;
    // Dense fronts are vectorised, so this many multiplications take as long as a transition in a sweep.
    constexpr double multiplications_per_transition = 8;
    BoundedIteration iteration(chain_, rewards);
    for (double earlier_error = infinity;;) {
      for (Index sweep = 0; sweep < sweeps_per_turn; ++sweep) iteration.sweep();
      progress.advance(std::size_t{sweeps_per_turn} * chain_.target.size());
      SccValues estimate = iteration.estimate();
      if (estimate.error <= tolerance || iteration.sweeps() >= most_sweeps) {
        estimate.error += 4 * iteration.sweeps() * unit_roundoff;
        return estimate;
      }
      const auto is_worth = [&](double sweeps) {
        const auto turns = static_cast<Index>(std::min<double>(sweeps, most_sweeps)) / sweeps_per_turn;
        return iteration.sweeps() >= sweeps || (iteration.sweeps() >= share_before_forecast * sweeps &&
                                                !will_converge(estimate.error, earlier_error, turns, tolerance));
      };
      if (!planned_ && is_worth(sweeps_per_planning())) {
        tree_ = plan_elimination(chain_, fill_reducing_order(chain_), most_factor_entries);
        planned_ = true;
      }
      if (tree_ && is_worth(tree_->multiplications / (multiplications_per_transition * count_of(chain_.target)))) {
        elimination_.emplace(chain_, std::move(*tree_), progress);
        return std::nullopt;
      }
      earlier_error = estimate.error;
    }
  }

  /// About how many sweeps take as long as ordering the states and forming the fronts. On a map, that grows with its
  /// side.
  double sweeps_per_planning() const {
    constexpr double fewest = 256;
    constexpr double side_per_sweep = 1.5;
    return std::max(fewest, std::sqrt(chain_.state_count()) / side_per_sweep);
  }

  std::vector<Index> members_;
  Mdp chain_;
  bool planned_ = false;
  std::optional<EliminationTree> tree_;
  std::optional<Elimination> elimination_;
};

ChainSolver::ChainSolver(const Mdp& mdp, Strategy strategy, Progress& progress, std::size_t most_kept_entries)
    : mdp_(mdp),
      strategy_(std::move(strategy)),
      sccs_(mdp, strongly_connected_components(StrategyGraph{mdp, strategy_})),
      progress_(progress),
      spare_entries_(most_kept_entries) {}

ChainSolver::~ChainSolver() = default;

SccMdp ChainSolver::cut(Index scc, const Estimates& solved) const {
  const auto members = sccs_.members(scc);
  SccMdp cut{{members.rbegin(), members.rend()}, {}};
  std::size_t transitions = 0;
  for (const Index state : members) transitions += mdp_.transitions(strategy_[state]).size();
  cut.derived.reserve(members.size(), members.size(), transitions);
  for (const Index state : cut.members) {
    sccs_.add_transitions(cut.derived.mdp, state, strategy_[state],
                          sccs_.row(state, strategy_[state], 0, solved).leaving);
    cut.derived.end_choice(0, strategy_[state]);
    cut.derived.mdp.end_state();
  }
  cut.derived.mdp.end_state();
  cut.reorder(downstream_first(cut.derived.mdp));
  return cut;
}

void ChainSolver::solve_scc(Index scc, const Values& rewards, Estimates& solved) {
  std::unique_ptr<SccSolver>& solver = solvers_[scc];
  if (!solver) solver = std::make_unique<SccSolver>(cut(scc, solved));
  const std::vector<Index>& members = solver->members();
  Values scc_rewards(members.size());
  double inherited_error = 0;
  for (const Index place : indices_of(members)) {
    const Index state = members[place];
    const SccDecomposition::Row row = sccs_.row(state, strategy_[state], rewards[state], solved);
    scc_rewards[place] = row.cost;
    inherited_error = std::max(inherited_error, row.inherited_error);
  }
  if (*std::max_element(scc_rewards.begin(), scc_rewards.end()) == 0) return;
  const std::size_t known_entries = solver->factor_entries();
  const SccValues result = solver->solve(scc_rewards, progress_);
  for (const Index place : indices_of(members)) {
    require_representable(result.value[place]);
    solved.value[members[place]] = result.value[place];
    solved.error[members[place]] = inherited_error + result.error * (1 + inherited_error);
  }
  const std::size_t new_entries = solver->factor_entries() - known_entries;
  if (new_entries > spare_entries_) {
    solver.reset();
  } else {
    spare_entries_ -= new_entries;
  }
}

Estimates ChainSolver::solve(const Values& rewards) {
  Estimates solved{Values(mdp_.state_count(), 0), Values(mdp_.state_count(), 0)};
  for (const Index scc : indices(sccs_.scc_count())) {
    const auto members = sccs_.members(scc);
    if (strategy_[members[0]] == none) continue;
    if (members.size() == 1) {
      const SccDecomposition::Row row = sccs_.row(members[0], strategy_[members[0]], rewards[members[0]], solved);
      require_representable(row.cost);
      solved.value[members[0]] = row.cost;
      solved.error[members[0]] = row.inherited_error;
      continue;
    }
    solve_scc(scc, rewards, solved);
  }
  progress_.advance(mdp_.state_count());
  return solved;
}

Values ChainSolver::solve_signed(Values rewards) {
  Values losses(rewards.size());
  for (const Index state : indices_of(rewards)) {
    losses[state] = std::max(0.0, -rewards[state]);
    rewards[state] = std::max(0.0, rewards[state]);
  }
  Values total = solve(rewards).value;
  const Values lost = solve(losses).value;
  for (const Index state : indices_of(total)) total[state] -= lost[state];
  return total;
}

Values under(const Strategy& strategy, const Values& by_choice) {
  Values by_state;
  by_state.reserve(strategy.size());
  for (const Index choice : strategy) by_state.push_back(choice == none ? 0 : by_choice[choice]);
  return by_state;
}

}  // namespace lcp
