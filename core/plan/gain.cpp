#include "plan/gain.hpp"

#include <utility>

#include "model/attractor.hpp"
#include "plan/long_run.hpp"

namespace lcp {
namespace {

/// Gains that differ by less than this share count as equal.
constexpr double gain_tie = 1e-10;

/// How far a choice exceeds the bias in one step. Over any loop, the average of these is the loop's gain.
double step_cost(const Mdp& mdp, Index state, Index choice, const Values& bias) {
  return mdp.cost[choice] + expected_change(mdp, state, choice, bias);
}

/// Switches to clearly cheaper choices, and lowers the bias to match so that one pass carries the news far.
bool improve(const Mdp& mdp, double gain, Values bias, Strategy& strategy, Progress& progress) {
  const ExactExpectation expectation{mdp};
  bool switched = false;
  for (Index number = 0; number < 10 && (number == 0 || switched); ++number) {
    sweep(mdp, Aim::minimise, expectation, bias, number, [&](Index state, Backup best) {
      const double current = mdp.cost[strategy[state]] + expectation(strategy[state], bias);
      if (current - best.value <= 1e-13 * (gain + std::abs(current))) return current - gain;
      strategy[state] = best.choice;
      switched = true;
      return best.value - gain;
    });
    progress.advance(mdp.target.size());
  }
  return switched;
}

/// Policy iteration for an MDP that is one end component. Whenever the strategy has several recurrent classes, all
/// states are led to the cheapest (Haviv and Puterman).
Values optimal_bias(const Mdp& mdp, Strategy strategy, Progress& progress) {
  Values bias(mdp.state_count(), 0);
  for (Index round = 0; round < 1000; ++round) {
    LongRun long_run(mdp, strategy, progress);
    const Values costs = under(strategy, mdp.cost);
    const Values gains = long_run.averages(costs).value;
    const auto cheapest = static_cast<Index>(std::min_element(gains.begin(), gains.end()) - gains.begin());
    if (gains.size() > 1) {
      Mask goal(mdp.state_count(), false);
      for (const Index state : long_run.classes().members[cheapest]) goal[state] = true;
      reroute(mdp, strategy, goal);
      continue;
    }
    bias = long_run.bias(costs, gains[0]);
    if (!improve(mdp, gains[0], bias, strategy, progress)) break;
  }
  return bias;
}

// Whatever the bias, the least gain lies between the least and the largest of the states' best step costs.
void solve_component(const DerivedMdp& enclosure, Index component, Gains& gains, Progress& progress) {
  const Mdp& mdp = enclosure.mdp;
  RelativeIteration iteration(mdp);
  const bool converged = iteration.converge(ExactExpectation{mdp}, gain_tie / 100, 2000, progress);
  const Values bias = converged ? iteration.bias() : optimal_bias(mdp, iteration.greedy(), progress);
  double lower = infinity;
  double upper = 0;
  for (const Index state : mdp.states()) {
    double best = infinity;
    for (const Index choice : mdp.choices(state)) best = std::min(best, step_cost(mdp, state, choice, bias));
    lower = std::min(lower, best);
    upper = std::max(upper, best);
  }
  Mask thrifty(mdp.choice_count());
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) {
      thrifty[choice] = step_cost(mdp, state, choice, bias) <= upper + 2 * (upper - lower) + gain_tie * upper;
      gains.thrifty[enclosure.origin[choice]] = thrifty[choice];
    }
  }
  // The bounds suffer from rounding in the bias. The gain of a real loop does not.
  const EndComponents loops = maximal_end_components(mdp, thrifty, progress);
  Strategy looping(mdp.state_count(), none);
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) {
      if (loops.stays[choice] && looping[state] == none) looping[state] = choice;
    }
  }
  const Estimates attained = LongRun(mdp, looping, progress).averages(under(looping, mdp.cost));
  const auto best = std::min_element(attained.value.begin(), attained.value.end());
  gains.least.value[component] = *best;
  gains.least.error[component] =
      std::abs(1 - std::max(lower, 0.0) / *best) + attained.error[best - attained.value.begin()];
}

}  // namespace

Gains least_gains(const Mdp& mdp, const EndComponents& components, Progress& progress) {
  Gains gains{{Values(components.size(), infinity), Values(components.size(), 0)}, Mask(mdp.choice_count(), false)};
  const auto for_each_choice = [&](auto visit) {
    for (const Index state : mdp.states()) {
      for (const Index choice : mdp.choices(state)) {
        if (components.stays[choice]) visit(components.states.of[state], choice);
      }
    }
  };
  // Mostly the cheapest choices alone form a loop, and then their cost is the gain, exactly.
  Values& least = gains.least.value;
  for_each_choice(
      [&](Index component, Index choice) { least[component] = std::min(least[component], mdp.cost[choice]); });
  for_each_choice([&](Index component, Index choice) { gains.thrifty[choice] = mdp.cost[choice] == least[component]; });
  const EndComponents cheapest_loops = maximal_end_components(mdp, gains.thrifty, progress);
  Mask solved(components.size(), false);
  for (const Index loop : indices(cheapest_loops.size()))
    solved[components.states.of[cheapest_loops.states.members[loop][0]]] = true;

  for (const Index component : indices(components.size())) {
    if (!solved[component]) solve_component(enclose(mdp, components, component), component, gains, progress);
  }
  return gains;
}

}  // namespace lcp
