#include "plan/evaluation.hpp"

#include <utility>

#include "plan/bottom_sccs.hpp"
#include "plan/transient_strategy.hpp"
#include "solve/long_run.hpp"

namespace lcp {
namespace {

/// A share of the steps needs no digits far below this.
constexpr double share_offset = 1e-3;
/// Relative. A lap time that is less certain is not reported.
constexpr double largest_lap_error = 0.01;

struct Bounded {
  double value = 0;
  double error = 0;
};

class Evaluator {
 public:
  Evaluator(const InducedChain& chain, Progress& progress)
      : chain_(chain),
        choice_(first_choices(chain.mdp)),
        bottom_sccs_(analyse_bottom_sccs(chain)),
        transient_(chain.mdp, choices_where(false), progress),
        long_run_(chain.mdp, choices_where(true), progress),
        chance_(solve_chances()) {}

  /// `arrived` marks the states whose steps are not in J.
  Score score(double lambda, const Mask& arrived) {
    const Bounded probability = at_start(chance_);
    Score score{std::min(1.0, probability.value), probability.error, {}};
    if (probability.value < smallest_usable_probability) {
      const auto can_succeed = [&](const Weighted<Index>& start) { return bottom_sccs_.can_succeed[start.state]; };
      if (std::any_of(chain_.initial.begin(), chain_.initial.end(), can_succeed))
        score.probability_error = smallest_usable_probability;
      return score;
    }
    const auto can_fail = [&](const Weighted<Index>& start) { return bottom_sccs_.can_fail[start.state]; };
    if (std::none_of(chain_.initial.begin(), chain_.initial.end(), can_fail)) score = {1, 0, {}};

    const Values costs = under(choice_, chain_.mdp.cost);
    Values weighted_costs(costs.size());
    for (const Index state : chain_.mdp.states())
      weighted_costs[state] = arrived[state] ? 0 : costs[state] * chance_.value[state];
    const Bounded paid = at_start(transient_.solve(weighted_costs));
    const double transient_cost = paid.value / probability.value;
    const Bounded gain = long_run_average(costs);
    const double value = score.probability * (transient_cost + lambda * gain.value);
    const double chance_error = *std::max_element(chance_.error.begin(), chance_.error.end());
    score.costs = {transient_cost, gain.value, value,
                   paid.error + score.probability * lambda * gain.error + value * chance_error};
    return score;
  }

  /// The average per step of `rewards`, given success. It is found to many digits of its sum with `offset`, so an
  /// offset saves the time that the digits of 1e-200 would take.
  Bounded long_run_average(const Values& rewards, double offset = 0) {
    const Estimates averages = long_run_.averages(rewards);
    const auto [least, most] = std::minmax_element(averages.value.begin(), averages.value.end());
    const double error = *most * *std::max_element(averages.error.begin(), averages.error.end());
    if (*least == *most) return {*least, error};
    Values final_rewards = averages.value;
    for (double& reward : final_rewards) reward += offset;
    const Bounded weighted = at_start(outcome_of(final_rewards));
    const Bounded probability = at_start(chance_);
    const double average = weighted.value / probability.value;
    return {std::clamp(average - offset, *least, *most),
            error + (weighted.error + average * probability.error) / probability.value};
  }

 private:
  Strategy choices_where(bool in_accepting_bottom_scc) const {
    Strategy strategy = choice_;
    for (const Index state : chain_.mdp.states()) {
      if (!bottom_sccs_.can_succeed[state] || bottom_sccs_.in_accepting_bottom_scc[state] != in_accepting_bottom_scc)
        strategy[state] = none;
    }
    return strategy;
  }

  /// By state, the expected reward of the accepting bottom SCC in which a run ends; failure earns 0.
  Estimates outcome_of(const Values& reward_by_bottom_scc) {
    Values reward(chain_.mdp.state_count(), 0);
    for (const Index state : chain_.mdp.states()) {
      if (bottom_sccs_.in_accepting_bottom_scc[state])
        reward[state] = reward_by_bottom_scc[long_run_.bottom_sccs().of[state]];
    }
    Values next_reward(reward.size(), 0);
    for (const Index state : chain_.mdp.states()) {
      if (choice_[state] != none) next_reward[state] = ExactExpectation{chain_.mdp}(choice_[state], reward);
    }
    Estimates outcome = transient_.solve(next_reward);
    for (const Index state : chain_.mdp.states()) outcome.value[state] += reward[state];
    return outcome;
  }

  Estimates solve_chances() {
    Estimates chance{Values(chain_.mdp.state_count(), 0), Values(chain_.mdp.state_count(), 0)};
    const auto is_open = [&](Index state) { return bottom_sccs_.can_succeed[state] && bottom_sccs_.can_fail[state]; };
    for (const Index state : chain_.mdp.states()) {
      if (!is_open(state)) continue;
      chance = outcome_of(Values(long_run_.bottom_sccs().size(), 1));
      break;
    }
    for (const Index state : chain_.mdp.states()) {
      if (is_open(state)) continue;
      chance.value[state] = bottom_sccs_.can_succeed[state] ? 1 : 0;
      chance.error[state] = 0;
    }
    return chance;
  }

  Bounded at_start(const Estimates& by_state) const {
    Bounded sum;
    for (const auto [state, probability] : chain_.initial) {
      sum.value += probability * by_state.value[state];
      sum.error +=
          probability * by_state.value[state] * (by_state.error[state] + count_of(chain_.initial) * unit_roundoff);
    }
    return sum;
  }

  const InducedChain& chain_;
  Strategy choice_;
  BottomSccAnalysis bottom_sccs_;
  ChainSolver transient_;
  LongRun long_run_;
  Estimates chance_;
};

Mask arrived_states(const InducedChain& chain, const Automaton& automaton, const MecMap& components) {
  std::vector<Index> component_of = {none};
  for (Index state = 1; state < chain.mdp.state_count(); ++state)
    component_of.push_back(components(chain.configuration[state].product_state));
  Mask arrived = confined_to_part(MdpGraph{chain.mdp}, component_of);
  for (Index state = 1; state < chain.mdp.state_count(); ++state)
    arrived[state] = arrived[state] || automaton[chain.configuration[state].product_state.automaton].finished;
  return arrived;
}

Values where_label_holds(const InducedChain& chain, const StateSpace& space, Index label) {
  Values holds(chain.mdp.state_count(), 0);
  for (Index state = 1; state < chain.mdp.state_count(); ++state)
    holds[state] = space.has_label(chain.configuration[state].product_state.world, label) ? 1 : 0;
  return holds;
}

double success_within(Index horizon, const InducedChain& chain, const Automaton& automaton, Progress& progress) {
  Values success(chain.mdp.state_count(), 0);
  for (Index state = 1; state < chain.mdp.state_count(); ++state) {
    success[state] = automaton[chain.configuration[state].product_state.automaton].on_accepting_cycle ? 1 : 0;
  }
  Values earlier = success;
  for (Index step = 0; step < horizon; ++step) {
    for (Index state = 1; state < chain.mdp.state_count(); ++state) {
      earlier[state] = success[state] + expected_change(chain.mdp, state, chain.mdp.first_choice[state], success);
    }
    if (earlier == success) break;
    std::swap(earlier, success);
    progress.advance(chain.mdp.target.size());
  }
  double total = 0;
  for (const auto [state, probability] : chain.initial) total += probability * success[state];
  return std::clamp(total, 0.0, 1.0);
}

}  // namespace

Evaluation evaluate_policy(const World& world, const Automaton& automaton, const MecMap& components,
                           const Policy& policy, const EvaluationOptions& options, const Limits& limits,
                           Progress& progress) {
  const StateSpace& space = world.space;
  const InducedChain chain = induce_chain(world, Controller(policy, automaton, space), limits, progress);
  const Mask arrived = arrived_states(chain, automaton, components);
  Evaluator evaluator(chain, progress);
  Evaluation evaluation{evaluator.score(options.lambda, arrived), {}};
  if (evaluation.score.costs) {
    const Bounded rate = evaluator.long_run_average(chain.accepting_chance);
    if (rate.error < largest_lap_error * rate.value) evaluation.steps_per_lap = 1 / rate.value;
    for (const Index label : indices_of(space.alphabet.labels))
      evaluation.label_frequency.push_back(
          evaluator.long_run_average(where_label_holds(chain, space, label), share_offset).value);
  }
  if (options.horizon) evaluation.success_within_horizon = success_within(*options.horizon, chain, automaton, progress);
  return evaluation;
}

Evaluation evaluate_policy(const World& world, const Automaton& automaton, const Policy& policy,
                           const EvaluationOptions& options, const Limits& limits, Progress& progress) {
  const Product product = build_product(world, automaton, Extent::reachable, limits, progress);
  const EndComponents accepting = accepting_mecs(product, progress);
  return evaluate_policy(world, automaton, mec_map(product, accepting), policy, options, limits, progress);
}

}  // namespace lcp
