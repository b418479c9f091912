#include "explain/discounted_optimum.hpp"

#include "solve/chains/chain_solver.hpp"
#include "support/error.hpp"

namespace lcp {
namespace {

/// Kept apart, the two parts keep their relative precision, and their sum tells the precision of their difference.
struct DiscountedReturn {
  double won = 0;
  double lost = 0;

  bool exceeds(DiscountedReturn other, double tolerance) const {
    constexpr double near_underflow = 1e-280;
    return (won - lost) - (other.won - other.lost) > tolerance * (won + lost + other.won + other.lost) + near_underflow;
  }
};

/// The value that most items have, if any has a majority (Boyer and Moore).
double majority_of(const Values& values) {
  double candidate = 0;
  std::size_t lead = 0;
  for (const double value : values) {
    if (lead == 0) candidate = value;
    lead = value == candidate ? lead + 1 : lead - 1;
  }
  return candidate;
}

class DiscountedPolicyIteration {
 public:
  DiscountedPolicyIteration(const World& world, const Values& rewards, double discount, Progress& progress)
      : space_(world.space),
        dynamics_(world.dynamics),
        rewards_(rewards),
        discount_(discount),
        progress_(progress),
        chosen_(space_.first_pair.begin(), space_.first_pair.end() - 1),
        returns_(chosen_.size()) {}

  Mask optimal_pairs() {
    constexpr Index most_rounds = 1000;
    constexpr double tie = 1e-10;
    Index rounds = 0;
    for (evaluate(); improve(); evaluate()) {
      if (++rounds == most_rounds) throw LimitError({"The best policy for these rewards could not be found."});
    }
    Mask optimal(space_.pair_count());
    for (const Index state : indices_of(chosen_)) {
      const DiscountedReturn best = return_of(chosen_[state]);
      for (const Index pair : space_.pairs(WorldState{state})) optimal[pair] = !best.exceeds(return_of(pair), tie);
    }
    return optimal;
  }

 private:
  DiscountedReturn reward_of(Index pair) const {
    return {std::max(0.0, rewards_[pair]), std::max(0.0, -rewards_[pair])};
  }

  DiscountedReturn return_of(Index pair) const {
    DiscountedReturn later;
    for (const Index transition : dynamics_.transitions(pair)) {
      later.won += dynamics_.probability[transition] * returns_[dynamics_.target[transition]].won;
      later.lost += dynamics_.probability[transition] * returns_[dynamics_.target[transition]].lost;
    }
    const DiscountedReturn now = reward_of(pair);
    return {now.won + discount_ * later.won, now.lost + discount_ * later.lost};
  }

  /// Discounting is the same as ending the run with the chance 1 - discount in every step.
  void evaluate() {
    const Index ended = count_of(chosen_);
    Mdp chain;
    Values won(ended + 1, 0);
    Values lost = won;
    for (const Index state : indices(ended)) {
      for (const Index transition : dynamics_.transitions(chosen_[state]))
        chain.add_transition(dynamics_.target[transition], discount_ * dynamics_.probability[transition]);
      chain.add_transition(ended, 1 - discount_);
      chain.end_choice(0);
      chain.end_state();
      won[state] = reward_of(chosen_[state]).won;
      lost[state] = reward_of(chosen_[state]).lost;
    }
    chain.end_state();
    ChainSolver solver(chain, first_choices(chain), progress_);
    won = solver.solve(won).value;
    lost = solver.solve(lost).value;
    for (const Index state : indices(ended)) returns_[state] = {won[state], lost[state]};
  }

  /// Several sweeps carry an improvement far, for much less than an evaluation.
  bool improve() {
    constexpr Index most_sweeps = 30;
    Index sweeps = 0;
    while (sweeps < most_sweeps && switch_actions(BackAndForth{count_of(chosen_), sweeps})) ++sweeps;
    return sweeps > 0;
  }

  bool switch_actions(BackAndForth order) {
    constexpr double noise = 1e-12;  // Switching for a smaller share could go on for ever.
    bool switched = false;
    for (const Index step : indices_of(order)) {
      const Index state = order[step];
      const Index before = chosen_[state];
      DiscountedReturn best = return_of(before);
      for (const Index pair : space_.pairs(WorldState{state})) {
        const DiscountedReturn rival = return_of(pair);
        if (!rival.exceeds(best, noise)) continue;
        best = rival;
        chosen_[state] = pair;
      }
      returns_[state] = best;
      switched = switched || chosen_[state] != before;
    }
    progress_.advance(dynamics_.target.size());
    return switched;
  }

  const StateSpace& space_;
  const Dynamics& dynamics_;
  const Values& rewards_;
  double discount_;
  Progress& progress_;
  std::vector<Index> chosen_;  ///< By state, a pair.
  std::vector<DiscountedReturn> returns_;
};

}  // namespace

Mask discount_optimal_pairs(const World& world, Values rewards, double discount, Progress& progress) {
  // A constant changes no choice. Without it, the faint pull of a distant goal is not rounded away by the step costs.
  const double usual = majority_of(rewards);
  constexpr double rounding = 1e-14;  // A reward of 0.1 makes up for a cost of 1.1 in place of 1, if not in binary.
  for (double& reward : rewards) reward = std::abs(reward - usual) <= rounding * std::abs(usual) ? 0 : reward - usual;
  return DiscountedPolicyIteration(world, rewards, discount, progress).optimal_pairs();
}

}  // namespace lcp
