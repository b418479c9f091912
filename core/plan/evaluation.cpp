#include "plan/evaluation.hpp"

#include <utility>

#include "plan/bottom_sccs.hpp"
#include "plan/transient_strategy.hpp"
#include "solve/chains/long_run.hpp"

namespace lcp {
namespace {

/// A share of the steps needs no digits far below this.
constexpr double share_offset = 1e-3;
constexpr double negligible_share = 1e-10;
/// Relative. A lap time that is less certain is not reported.
constexpr double largest_lap_error = 0.01;

struct Bounded {
  double value = 0;
  double error = 0;
};

/// It is 0 in the state of violation.
template <class Value>
Values by_state(const InducedChain& chain, Value value) {
  Values values(chain.mdp.state_count(), 0);
  for (Index state = 1; state < chain.mdp.state_count(); ++state) values[state] = value(state);
  return values;
}

class Evaluator {
 public:
  Evaluator(const InducedChain& chain, Progress& progress)
      : chain_(chain),
        bottom_sccs_(analyse_bottom_sccs(chain)),
        transient_(chain.mdp, chain.sccs, choices_where(false), progress),
        long_run_(chain.mdp, chain.sccs, choices_where(true), chain.ends_lap, progress),
        chance_(solve_chances()) {}

  /// It has no costs yet.
  Score chance() const {
    const Bounded probability = at_start(chance_);
    Score score{std::min(1.0, probability.value), probability.error, {}};
    if (probability.value < smallest_usable_probability) {
      const auto can_succeed = [&](const Weighted<Index>& start) { return bottom_sccs_.can_succeed[start.state]; };
      if (std::any_of(chain_.initial.begin(), chain_.initial.end(), can_succeed))
        score.probability_error = smallest_usable_probability;
      return score;
    }
    const auto can_fail = [&](const Weighted<Index>& start) { return bottom_sccs_.can_fail[start.state]; };
    return std::none_of(chain_.initial.begin(), chain_.initial.end(), can_fail) ? Score{1, 0, {}} : score;
  }

  /// `arrived` marks the states whose steps are not in J. No factors are kept, so this comes last.
  Costs costs(double probability, double lambda, const Mask& arrived) {
    Values costs = by_state(chain_, [&](Index state) { return chain_.mdp.cost[chain_.mdp.first_choice[state]]; });
    const Bounded gain = long_run_average(costs);
    for (const Index state : chain_.mdp.states())
      costs[state] *= arrived[state] || bottom_sccs_.in_accepting_bottom_scc[state] ? 0 : chance_.value[state];
    const Bounded paid = at_start(transient_.solve(std::move(costs), ChainSolver::Factors::dropped));
    const double transient_cost = paid.value / at_start(chance_).value;
    const double value = probability * (transient_cost + lambda * gain.value);
    const double chance_error = *std::max_element(chance_.error.begin(), chance_.error.end());
    return {transient_cost, gain.value, value, paid.error + probability * lambda * gain.error + value * chance_error};
  }

  /// The average per step of `rewards`, given success.
  Bounded long_run_average(const Values& rewards) { return given_success(long_run_.averages(rewards), 0); }

  /// The same for rewards of 0 and 1, without the digits of shares below 1e-9.
  double long_run_share(const Values& rewards) {
    const Estimates shares = long_run_.averages(rewards, LongRun::Tiny::negligible);
    const auto [least, most] = std::minmax_element(shares.value.begin(), shares.value.end());
    if (*least == *most) return *least;
    if (!ending_chances_) ending_chances_ = find_ending_chances();
    if (ending_chances_->empty()) return given_success(shares, share_offset).value;
    const double share = std::inner_product(shares.value.begin(), shares.value.end(), ending_chances_->begin(), 0.0);
    return share < negligible_share ? *least : std::clamp(share, *least, *most);
  }

 private:
  /// `averages` are by bottom SCC. The result is found to many digits of its sum with `offset`, so an offset saves the
  /// time that the digits of 1e-200 would take.
  Bounded given_success(const Estimates& averages, double offset) {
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

  /// By accepting bottom SCC, the chance of ending there given success. Empty if that is not quickly found.
  Values find_ending_chances() {
    const double probability = at_start(chance_).value;
    const std::optional<ChainVisits> visits = transient_.visits(start_weights(chain_));
    if (!visits || visits->unfollowed > chain_tolerance * probability) return {};
    const Partition& bottom_sccs = long_run_.bottom_sccs();
    Values chances(bottom_sccs.size(), 0);
    for (const Index bottom_scc : indices(bottom_sccs.size())) {
      for (const Index state : bottom_sccs.members[bottom_scc])
        chances[bottom_scc] += visits->by_state[state] / probability;
    }
    return chances;
  }

  Strategy choices_where(bool in_accepting_bottom_scc) const {
    Strategy strategy = first_choices(chain_.mdp);
    for (const Index state : chain_.mdp.states()) {
      if (!bottom_sccs_.can_succeed[state] || bottom_sccs_.in_accepting_bottom_scc[state] != in_accepting_bottom_scc)
        strategy[state] = none;
    }
    return strategy;
  }

  /// By state, the expected reward of the accepting bottom SCC in which a run ends; failure earns 0.
  Estimates outcome_of(const Values& reward_by_bottom_scc) {
    return transient_.solve(by_state(chain_, [&](Index state) {
      return bottom_sccs_.in_accepting_bottom_scc[state] ? reward_by_bottom_scc[long_run_.bottom_sccs().of[state]] : 0;
    }));
  }

  Estimates solve_chances() {
    const auto is_open = [&](Index state) { return bottom_sccs_.can_succeed[state] && bottom_sccs_.can_fail[state]; };
    const bool has_open = std::any_of(chain_.initial.begin(), chain_.initial.end(),
                                      [&](const Weighted<Index>& start) { return is_open(start.state); });
    Estimates chance = has_open ? outcome_of(Values(long_run_.bottom_sccs().size(), 1))
                                : Estimates{Values(chain_.mdp.state_count()), Values(chain_.mdp.state_count())};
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
  BottomSccAnalysis bottom_sccs_;
  ChainSolver transient_;
  LongRun long_run_;
  Estimates chance_;
  std::optional<Values> ending_chances_;
};

Mask arrived_states(const InducedChain& chain, const Automaton& automaton, const MecMap& components) {
  std::vector<Index> component_of(chain.mdp.state_count(), none);
  for (Index state = 1; state < chain.mdp.state_count(); ++state)
    component_of[state] = components(chain.configuration[state].product_state);
  Mask arrived = confined_to_part(MdpGraph{chain.mdp}, chain.sccs, component_of);
  for (Index state = 1; state < chain.mdp.state_count(); ++state)
    arrived[state] = arrived[state] || automaton[chain.configuration[state].product_state.automaton].finished;
  return arrived;
}

Values where_label_holds(const InducedChain& chain, const StateSpace& space, Index label) {
  return by_state(chain,
                  [&](Index state) { return space.has_label(chain.configuration[state].product_state.world, label); });
}

double success_within(Index horizon, const InducedChain& chain, const Automaton& automaton, Progress& progress) {
  Values success = by_state(chain, [&](Index state) {
    return automaton[chain.configuration[state].product_state.automaton].on_accepting_cycle;
  });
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
  Evaluation evaluation{evaluator.chance(), {}};
  if (evaluation.score.probability >= smallest_usable_probability) {
    const Bounded rate = evaluator.long_run_average(chain.accepting_chance.expanded());
    if (rate.error < largest_lap_error * rate.value) evaluation.steps_per_lap = 1 / rate.value;
    for (const Index label : indices_of(space.alphabet.labels))
      evaluation.label_frequency.push_back(evaluator.long_run_share(where_label_holds(chain, space, label)));
    evaluation.score.costs = evaluator.costs(evaluation.score.probability, options.lambda, arrived);
  }
  if (options.horizon) evaluation.success_within_horizon = success_within(*options.horizon, chain, automaton, progress);
  return evaluation;
}

Evaluation evaluate_policy(const World& world, const Automaton& automaton, const Policy& policy,
                           const EvaluationOptions& options, const Limits& limits, Progress& progress) {
  const Product product = build_product(world, automaton, Extent::reachable, limits, progress);
  const EndComponents accepting = accepting_mecs(product, progress);
  return evaluate_policy(world, automaton, mec_map(product.states, accepting), policy, options, limits, progress);
}

}  // namespace lcp
