#include "model/attractor.hpp"
#include "plan/block_solvers.hpp"

namespace lcp {
namespace {

constexpr double settled_change = 1e-14;
constexpr double guessed_margin = 2e-12;

double largest_roundoff(const Mdp& block) {
  Index longest = 0;
  for (const Index choice : indices(block.choice_count()))
    longest = std::max(longest, block.transitions(choice).size());
  return (longest + 2) * unit_roundoff;
}

/// Values that no sweep raises, even with rounding against them, lie above the optimum. Returns the gap to such
/// values, or infinity.
double prove_upper_bound(const Mdp& block, Aim aim, const Values& lower, Index most_sweeps, Progress& progress) {
  const double rounded_up = 1 + largest_roundoff(block);
  Values upper = lower;
  for (double& value : upper) value *= 1 + guessed_margin;
  for (const Index number : indices(most_sweeps)) {
    bool rose = false;
    double gap = 0;
    sweep(block, aim, ExactExpectation{block}, upper, number, [&](Index state, Backup best) {
      const double value = best.value * rounded_up;
      rose = rose || value > upper[state];
      if (value > lower[state] * (1 + gap)) gap = value / lower[state] - 1;
      return value;
    });
    progress.advance(block.target.size());
    if (!rose) return gap;
  }
  return infinity;
}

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
  const auto most_sweeps = static_cast<Index>(200 + std::sqrt(static_cast<double>(block.state_count())));
  BlockSolution solution{Values(block.state_count(), exit_value_range(block).first), first_choices(block), infinity};
  Values& lower = solution.value;
  lower.back() = 0;
  for (const Index number : indices(most_sweeps)) {
    bool moving = false;
    sweep(block, aim, ExactExpectation{block}, lower, number, [&](Index state, Backup best) {
      moving = moving || best.value > lower[state] * (1 + settled_change);
      solution.strategy[state] = best.choice;
      return best.value;
    });
    progress.advance(block.target.size());
    if (moving) continue;
    solution.error = prove_upper_bound(block, aim, lower, 2 * number + 16, progress) + number * largest_roundoff(block);
    break;
  }
  // A cost too small to register beside the values can make an endless loop look best.
  if (reroute(block, solution.strategy, terminal_states(block))) solution.error = infinity;
  return solution;
}

}  // namespace lcp
