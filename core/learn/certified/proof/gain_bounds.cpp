#include "learn/certified/proof/gain_bounds.hpp"

#include "solve/gain.hpp"

namespace lcp {
namespace {

/// Relative value iteration gets this many steps before policy iteration takes over.
constexpr Index patient_steps = 1000;
/// Each solves for the bias under the distributions that nature picked for the one before.
constexpr Index most_bias_rounds = 6;

IntervalMdp restricted_to_component(const IntervalMdp& model, const EndComponents& components, Index component) {
  const auto members = components.states.members[component];
  IntervalMdp sub_mdp;
  for (const Index state : members) {
    for (const Index choice : model.mdp.choices(state)) {
      if (components.stays[choice]) sub_mdp.copy_choice(model, choice, model.mdp.cost[choice]);
    }
    sub_mdp.mdp.end_state();
    sub_mdp.initial.push_back({count_of(sub_mdp.initial), 1.0 / count_of(members)});
  }
  for (Index& target : sub_mdp.mdp.target) target = place_among(members, target);
  return sub_mdp;
}

/// Whatever the bias in `solution.values`, the gain lies between the least and the most that a backup adds to it.
Interval gain_given_bias(IntervalSolution& solution) {
  const Mdp& mdp = solution.model.mdp;
  const Values& bias = solution.values;
  const BoxExpectation expectation(mdp, solution.model.boxes, solution.nature);
  Interval gain{infinity, 0};
  for (const Index state : mdp.states()) {
    const Backup best = backup(mdp, state, Objective::minimise, expectation, bias);
    solution.greedy[state] = best.choice;
    double magnitude = std::abs(best.value) + std::abs(bias[state]);
    for (const Index next : MdpGraph{mdp}[state]) magnitude += std::abs(bias[next]);
    const double roundoff = 8 * unit_roundoff * magnitude;
    gain = {std::min(gain.lower, best.value - bias[state] - roundoff),
            std::max(gain.upper, best.value - bias[state] + roundoff)};
  }
  return gain;
}

Mdp with_natures_distributions(const IntervalSolution& solution) {
  Mdp mdp = solution.model.mdp;
  Values& probability = mdp.probability.edit();
  std::fill(probability.begin(), probability.end(), 0);
  const BoxExpectation expectation(solution.model.mdp, solution.model.boxes, solution.nature);
  for (const Index choice : indices(mdp.choice_count()))
    expectation.distribute(choice, solution.values, [&](Index move, double mass) { probability[move] += mass; });
  return mdp;
}

}  // namespace

// Only `gain_given_bias` is relied on. All else here searches for a bias that makes it tight.
GainBound bound_gain(const IntervalMdp& model, const EndComponents& components, GainQuery query, Progress& progress) {
  IntervalSolution solution = unmerged(restricted_to_component(model, components, query.component), {});
  solution.nature = towards(query.bound);
  RelativeValueIteration iteration(solution.model.mdp);
  const BoxExpectation expectation(solution.model.mdp, solution.model.boxes, solution.nature);
  for (Index steps = 0; steps < patient_steps && iteration.upper() - iteration.lower() > query.precision; ++steps)
    iteration.step(expectation, progress);
  solution.values = iteration.bias();

  Interval gain = gain_given_bias(solution);
  for (Index round = 0; round < most_bias_rounds && gain.upper - gain.lower > query.precision; ++round) {
    Values bias = optimal_bias(with_natures_distributions(solution), progress);
    if (bias == solution.values) break;
    solution.values = std::move(bias);
    const Interval closer = gain_given_bias(solution);
    gain = {std::max(gain.lower, closer.lower), std::min(gain.upper, closer.upper)};
  }
  return {query.bound == Bound::lower ? gain.lower : gain.upper, std::move(solution)};
}

}  // namespace lcp
