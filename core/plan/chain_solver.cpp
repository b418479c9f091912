#include "plan/chain_solver.hpp"

#include <optional>
#include <utility>

#include "plan/elimination.hpp"

namespace lcp {
namespace {

/// Finite, so that 0 times it is 0.
constexpr double hopeless_error = 1e30;

struct BlockValues {
  Values value;
  double error;
};

/// Sound value iteration (Quatmann and Katoen, CAV 2018). Up to some stopping time, a run has `earned` so much and has
/// either `left` the block or is still `inside`. Every value lies between the least and the most earned per leaving.
class BoundedIteration {
 public:
  BoundedIteration(const Mdp& chain, const Values& rewards)
      : chain_(chain), rewards_(rewards), runs_(chain.state_count()) {
    runs_.back() = {0, 1, 0};
  }

  Index sweeps() const { return sweeps_; }

  [[gnu::noinline]] void sweep() {
    const Index size = count_of(rewards_);
    for (const Index step : indices(size)) {
      const Index state = sweeps_ % 2 == 0 ? size - 1 - step : step;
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

  BlockValues estimate() const {
    double least = infinity;
    double most = 0;
    for (const Index state : indices_of(rewards_)) {
      if (runs_[state].left == 0) return {Values(rewards_.size(), infinity), infinity};
      least = std::min(least, runs_[state].earned / runs_[state].left);
      most = std::max(most, runs_[state].earned / runs_[state].left);
    }
    BlockValues result{{}, 0};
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

class ChainSolver::Block {
 public:
  explicit Block(Mdp chain) : chain_(std::move(chain)) {}

  BlockValues solve(const Values& rewards, Progress& progress) {
    constexpr Index sweeps_per_turn = 16;
    constexpr Index most_sweeps = 200'000;
    constexpr double tolerance = 1e-14;
    const std::size_t turn_work = std::size_t{sweeps_per_turn} * chain_.target.size();
    BoundedIteration iteration(chain_, rewards);
    while (!elimination_ || !elimination_->finished()) {
      for (Index sweep = 0; sweep < sweeps_per_turn; ++sweep) iteration.sweep();
      progress.advance(2 * turn_work);
      BlockValues estimate = iteration.estimate();
      if (estimate.error <= tolerance || iteration.sweeps() >= most_sweeps) {
        estimate.error += 4 * iteration.sweeps() * unit_roundoff;
        return estimate;
      }
      if (!elimination_) elimination_.emplace(chain_);
      elimination_->advance(4 * turn_work, progress);
    }
    // Rounding can add up along a chain of eliminations, but is never amplified.
    return {elimination_->solve(rewards),
            elimination_->cut_short() ? hopeless_error : static_cast<double>(rewards.size() + 8) * unit_roundoff};
  }

 private:
  Mdp chain_;
  std::optional<Elimination> elimination_;
};

ChainSolver::ChainSolver(const Mdp& mdp, Strategy strategy, Progress& progress)
    : mdp_(mdp), strategy_(std::move(strategy)), cutter_(mdp, graph_of(mdp, strategy_)), progress_(progress) {}

ChainSolver::~ChainSolver() = default;

Estimates ChainSolver::solve(const Values& rewards) {
  Estimates solved{Values(mdp_.state_count(), 0), Values(mdp_.state_count(), 0)};
  for (const Index block : indices(cutter_.block_count())) {
    const auto members = cutter_.members(block);
    if (strategy_[members[0]] == none) continue;
    if (members.size() == 1) {
      const BlockCutter::Row row = cutter_.row(members[0], strategy_[members[0]], rewards[members[0]], solved);
      require_representable(row.cost);
      solved.value[members[0]] = row.cost;
      solved.error[members[0]] = row.inherited_error;
      continue;
    }
    std::unique_ptr<Block>& solver = blocks_[block];
    Mdp chain;
    Values block_rewards;
    double inherited_error = 0;
    for (const Index state : members) {
      const BlockCutter::Row row = cutter_.row(state, strategy_[state], rewards[state], solved);
      block_rewards.push_back(row.cost);
      inherited_error = std::max(inherited_error, row.inherited_error);
      if (solver) continue;
      cutter_.add_transitions(chain, state, strategy_[state], row.leaving);
      chain.end_choice(0);
      chain.end_state();
    }
    chain.end_state();
    if (!solver) solver = std::make_unique<Block>(std::move(chain));
    if (*std::max_element(block_rewards.begin(), block_rewards.end()) == 0) continue;
    const BlockValues result = solver->solve(block_rewards, progress_);
    for (const Index place : indices_of(members)) {
      require_representable(result.value[place]);
      solved.value[members[place]] = result.value[place];
      solved.error[members[place]] = inherited_error + result.error * (1 + inherited_error);
    }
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
