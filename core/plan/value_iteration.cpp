#include <bit>
#include <numeric>

#include "model/attractor.hpp"
#include "plan/block_solvers.hpp"

namespace lcp {
namespace {

constexpr double settled_change = 1e-13;
constexpr double guessed_margin = 1e-10;
constexpr Index most_sweeps = 1000;
constexpr Index stretch = 16;

double largest_roundoff(const Mdp& block) {
  Index longest = 0;
  for (const Index choice : indices(block.choice_count()))
    longest = std::max(longest, block.transitions(choice).size());
  return (longest + 2) * unit_roundoff;
}

/// Iteration starts from the bad side. From the good one, waiting on the spot looks best until the values have crept
/// all the way, by one step's cost in each sweep.
double pessimistic_guess(const Mdp& block, Aim aim) {
  if (aim == Aim::maximise) return exit_value_range(block).first;
  return exit_value_range(block).second + *std::max_element(block.cost.begin(), block.cost.end()) * block.state_count();
}

class OptimisticIteration {
 public:
  OptimisticIteration(const Mdp& block, Aim aim, Progress& progress)
      : block_(block),
        aim_(aim),
        progress_(progress),
        order_(block.state_count() - 1),
        roundoff_(largest_roundoff(block)) {
    std::iota(order_.begin(), order_.end(), 0);
  }

  /// Returns the sweeps that it took, or `none` if at their rate they will not settle in time.
  Index settle(BlockSolution& solution) {
    Values& values = solution.value;
    double earlier_change = infinity;
    for (Index sweeps = 1; sweeps <= most_sweeps; ++sweeps) {
      // News travels from the best states outwards, so with those first one sweep carries it all the way.
      if (sweeps < 4) {
        std::reverse(order_.begin(), order_.end());
      } else if (std::has_single_bit(sweeps)) {
        std::stable_sort(order_.begin(), order_.end(),
                         [&](Index left, Index right) { return is_better(aim_, values[left], values[right]); });
      }
      double change = 0;
      sweep(block_, aim_, ExactExpectation{block_}, values, order_, [&](Index state, Backup best) {
        const double difference = std::abs(best.value - values[state]);
        if (difference > change * best.value) change = difference / best.value;
        solution.strategy[state] = best.choice;
        return best.value;
      });
      progress_.advance(block_.target.size());
      if (change <= settled_change) return sweeps;
      if (sweeps % stretch != 0) continue;
      if (sweeps >= 6 * stretch &&
          !will_settle(change, earlier_change, (most_sweeps - sweeps) / stretch, settled_change))
        break;
      earlier_change = change;
    }
    return none;
  }

  /// Values that no sweep raises, even with rounding against them, lie above the optimum; and likewise below, for
  /// `side` -1. Returns the relative distance to such values, or infinity.
  double prove_bound(const Values& values, double side, Index sweeps) {
    Values bound = values;
    for (double& value : bound) value *= 1 + side * guessed_margin;
    for (; sweeps > 0; --sweeps) {
      bool inductive = true;
      double gap = 0;
      sweep(block_, aim_, ExactExpectation{block_}, bound, order_, [&](Index state, Backup best) {
        const double value = best.value * (1 + side * roundoff_);
        inductive = inductive && side * value <= side * bound[state];
        const double distance = std::abs(value - values[state]);
        if (distance > gap * values[state]) gap = distance / values[state];
        return value;
      });
      progress_.advance(block_.target.size());
      if (inductive) return gap;
    }
    return infinity;
  }

 private:
  const Mdp& block_;
  Aim aim_;
  Progress& progress_;
  std::vector<Index> order_;
  double roundoff_;
};

}  // namespace

std::pair<double, double> exit_value_range(const Mdp& block) {
  std::pair<double, double> range{infinity, 0};
  for (const Index choice : indices(block.choice_count())) {
    const Index last = block.transitions(choice).last - 1;
    if (block.target[last] + 1 != block.state_count()) continue;
    const double value = block.cost[choice] / block.probability[last];
    range = {std::min(range.first, value), std::max(range.second, value)};
  }
  return range;
}

BlockSolution optimistic_value_iteration(const Mdp& block, Aim aim, Progress& progress) {
  BlockSolution solution{Values(block.state_count(), std::min(1e200, pessimistic_guess(block, aim))),
                         first_choices(block), infinity};
  solution.value.back() = 0;
  OptimisticIteration iteration(block, aim, progress);
  if (const Index sweeps = iteration.settle(solution); sweeps != none) {
    solution.error = iteration.prove_bound(solution.value, 1, sweeps + stretch);
    if (solution.error < infinity)
      solution.error = std::max(solution.error, iteration.prove_bound(solution.value, -1, sweeps + stretch));
  }
  // A cost too small to register beside the values can make an endless loop look best.
  if (reroute(block, solution.strategy, terminal_states(block))) solution.error = infinity;
  return solution;
}

}  // namespace lcp
