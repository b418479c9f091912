#include "solve/gain.hpp"

#include <array>
#include <utility>

#include "solve/chains/chain_solver.hpp"

namespace lcp {
namespace {

/// Gains that differ by less than this share count as equal.
constexpr double gain_tie = 1e-10;

// The bounds on a gain hold for any bias, so the rest trade only time against their width.

/// Value iteration aims well below a tie, and gives way to policy iteration if it needs more steps than that costs.
constexpr double iteration_tolerance = gain_tie / 1000;
constexpr Index most_iteration_steps = 2000;
/// Each starts from the last one's strategy. A larger one is solved more surely, and a smaller one is nearer the truth.
constexpr std::array endings = {1e-4, 1e-8, 1e-12, 1e-14};
constexpr Index most_policy_rounds = 200;
/// Each solves for the residual of the last, and wins back digits that cancelled.
constexpr Index refinements = 3;
/// Sweeps carry an improvement far, for much less than an evaluation.
constexpr Index sweeps_per_round = 30;
/// Switching choices for a smaller share could go on for ever.
constexpr double switching_noise = 2e-14;

/// How far a choice exceeds the bias in one step. Over any loop, the average of these is the loop's gain.
double step_cost(const Mdp& mdp, Index state, Index choice, const Values& bias) {
  return mdp.cost[choice] + expected_change(mdp, state, choice, bias);
}

struct Bracket {
  double lower = infinity;
  double upper = 0;
};

/// Whatever the bias, the least gain lies between the least and the largest of the states' best step costs.
Bracket bracket_gain(const Mdp& mdp, const Values& bias) {
  Bracket bracket;
  for (const Index state : mdp.states()) {
    double best = infinity;
    for (const Index choice : mdp.choices(state)) best = std::min(best, step_cost(mdp, state, choice, bias));
    bracket = {std::min(bracket.lower, best), std::max(bracket.upper, best)};
  }
  return bracket;
}

/// Policy iteration on runs that end with a tiny chance in each step. Undiscounted, a slippery map has pockets that
/// take 1e100 steps to leave, and biases to match. The discounted value is held as `gain / ending + bias`, which keeps
/// its digits.
class DiscountedIteration {
 public:
  DiscountedIteration(const Mdp& mdp, const RelativeValueIteration& start, Progress& progress)
      : mdp_(mdp), progress_(progress), strategy_(start.greedy()), bias_(start.bias()), gain_(start.upper()) {}

  const Values& bias() const { return bias_; }

  void optimise(double ending) {
    for (Index round = 0; round < most_policy_rounds; ++round) {
      evaluate(ending);
      if (!improve(ending)) return;
    }
  }

 private:
  void evaluate(double ending) {
    Mdp chain;
    for (const Index state : mdp_.states()) {
      for (const Index transition : mdp_.transitions(strategy_[state]))
        chain.add_transition(mdp_.target[transition], mdp_.probability[transition]);
      chain.add_transition(mdp_.state_count(), ending);
      chain.end_choice(0);
      chain.end_state();
    }
    chain.end_state();
    ChainSolver solver(chain, first_choices(chain), progress_);
    for (Index refinement = 0; refinement < refinements; ++refinement) {
      Values residual(chain.state_count(), 0);
      for (const Index state : mdp_.states())
        residual[state] = step_cost(mdp_, state, strategy_[state], bias_) - gain_ - ending * bias_[state];
      const Values correction = solver.solve_signed(std::move(residual));
      double least = infinity;
      for (const Index state : mdp_.states()) least = std::min(least, bias_[state] += correction[state]);
      for (double& bias : bias_) bias -= least;
      gain_ += ending * least;
    }
  }

  /// Switches to clearly cheaper choices, and lowers a copy of the bias to match  so that the change travels far.
  bool improve(double ending) {
    const ExactExpectation expectation{mdp_};
    Values bias = bias_;
    bool switched = false;
    for (Index number = 0; number < sweeps_per_round && (number == 0 || switched); ++number) {
      sweep(mdp_, Objective::minimise, expectation, bias, BackAndForth{mdp_.state_count(), number},
            [&](Index state, Backup best) {
              double value = mdp_.cost[strategy_[state]] + expectation(strategy_[state], bias);
              if (value - best.value > switching_noise * (gain_ + std::abs(value))) {
                strategy_[state] = best.choice;
                value = best.value;
                switched = true;
              }
              return (value - gain_) / (1 + ending);
            });
      progress_.advance(mdp_.target.size());
    }
    return switched;
  }

  const Mdp& mdp_;
  Progress& progress_;
  Strategy strategy_;
  Values bias_;
  double gain_;
};

/// `gains.least` already holds the component's least cost.
void solve_component(const DerivedMdp& sub_mdp, Index component, Gains& gains, Progress& progress) {
  const Mdp& mdp = sub_mdp.mdp;
  const Values bias = optimal_bias(mdp, progress);
  const auto [lower, upper] = bracket_gain(mdp, bias);
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) {
      gains.gain_optimal[sub_mdp.origin[choice]] =
          step_cost(mdp, state, choice, bias) <= upper + 2 * (upper - lower) + gain_tie * upper;
    }
  }
  double& gain = gains.least.value[component];
  gain = std::max({gain, lower, upper * unit_roundoff});
  gains.least.error[component] =
      upper / gain - 1 + 8 * unit_roundoff * (1 + *std::max_element(bias.begin(), bias.end()) / gain);
}

}  // namespace

Values optimal_bias(const Mdp& mdp, Progress& progress) {
  RelativeValueIteration relative(mdp);
  if (relative.converge(ExactExpectation{mdp}, iteration_tolerance, most_iteration_steps, progress))
    return relative.bias();
  DiscountedIteration discounted(mdp, relative, progress);
  for (const double ending : endings) {
    discounted.optimise(ending);
    const Bracket gain = bracket_gain(mdp, discounted.bias());
    if (gain.upper - gain.lower <= gain_tie * gain.upper) break;
  }
  return discounted.bias();
}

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
  for_each_choice(
      [&](Index component, Index choice) { gains.gain_optimal[choice] = mdp.cost[choice] == least[component]; });
  const EndComponents cheapest_loops = narrowed_components(mdp, components, gains.gain_optimal, progress);
  Mask solved(components.size(), false);
  for (const Index loop : indices(cheapest_loops.size()))
    solved[components.states.of[cheapest_loops.states.members[loop][0]]] = true;

  for (const Index component : indices(components.size())) {
    if (!solved[component])
      solve_component(restrict_to_component(mdp, components, component), component, gains, progress);
  }
  return gains;
}

}  // namespace lcp
