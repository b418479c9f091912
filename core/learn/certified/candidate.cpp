#include "learn/certified/candidate.hpp"

#include <array>

#include "learn/certified/estimate.hpp"
#include "learn/certified/surcharges.hpp"
#include "plan/accepting_mec_solver.hpp"
#include "plan/assembly.hpp"
#include "solve/chains/chain_solver.hpp"

namespace lcp {
namespace {

double chance_at_start(const Product& product, const Values& chances) {
  double sum = 0;
  for (const auto [state, probability] : product.initial) sum += probability * chances[state];
  return sum;
}

double chance_of(const Product& product, const TransientStrategy& transient, Progress& progress) {
  const Values settles = indicator(transient.settles);
  Values entering(settles.size(), 0);
  for (const Index state : product.mdp.states()) {
    if (transient.strategy[state] != none)
      entering[state] = ExactExpectation{product.mdp}(transient.strategy[state], settles);
  }
  return chance_at_start(product, settles) +
         chance_at_start(product, ChainSolver(product.mdp, transient.strategy, progress).solve(entering).value);
}

Mask choices_within(double tie, const Mdp& mdp, const Reachability& reachability, const Mask& unrefuted) {
  Mask preserving = probability_preserving_choices(mdp, reachability, tie);
  for (const Index state : mdp.states()) {
    if (reachability.almost_sure[state]) continue;
    for (const Index choice : mdp.choices(state))
      preserving[choice] = preserving[choice] && (unrefuted[choice] || choice == reachability.strategy[state]);
  }
  return preserving;
}

/// Also gives the highest chance by the estimate.
std::pair<Policy, double> propose_policy(const Proof& proof, const Confidence& confidence,
                                         std::optional<double> gain_slack, double leniency, Progress& progress) {
  constexpr double share_for_laps = 0.25;  // Of epsilon_value. The rest is for the gap between the bounds.
  // What one step may lose of the chance, from all of it down to the planner's own tie. Each costs a solve.
  constexpr std::array ties = {1.0, 0.03, 0.003, 1e-4, 3e-6, 1e-7, 1e-9};
  const BoundOptions& options = proof.options;
  Product product = with_surcharges(proof, confidence);
  const Mdp& mdp = product.mdp;
  const EndComponents accepting = accepting_mecs(product, progress);
  const AcceptingMecSolver mec_solver(product, accepting, progress);
  const RecurrentStrategy recurrent =
      mec_solver.recurrent_strategy({gain_slack, share_for_laps * options.epsilon_value / options.lambda}, progress);
  const Reachability reachability = maximise_reachability(mdp, product.sccs, accepting.member_mask(), progress);
  const Values& chances = reachability.probability.value;
  const double highest = chance_at_start(product, chances);

  const TerminalGains terminal = find_terminal_gains(product, accepting, mec_solver.gains().least, progress);
  Mask preserving;
  TransientStrategy transient;
  const auto keeps_chance = [&](const TransientStrategy& strategy) {
    return chance_of(product, strategy, progress) >= highest * (1 - leniency);
  };
  const auto cheapest = [&] {
    return minimise_transient_cost(product, terminal, reachability, preserving, options.lambda, progress);
  };
  for (const double tie : ties) {
    preserving = choices_within(tie, mdp, reachability, proof.max_probability.unrefuted);
    transient = cheapest();
    if (keeps_chance(transient)) break;
  }
  // The value's bounds matter only once the chance is nearly proved.
  constexpr double nearly = 0.9;
  if (options.bounds_value() && chance_at_start(product, proof.max_probability.lower.values) > nearly * highest) {
    aim_at_lowest_bound(product, proof, chances, transient);
    if (TransientStrategy careful = cheapest(); keeps_chance(careful)) transient = std::move(careful);
  }
  return {assemble_policy(product, proof.estimate.space, accepting, transient, recurrent), highest};
}

}  // namespace

Candidate propose_and_prove(const LearningProblem& problem, const Confidence& confidence, double leniency,
                            Progress& progress) {
  Candidate candidate;
  const auto propose = [&](const Proof& so_far) {
    auto [policy, highest] = propose_policy(so_far, confidence, problem.gain_slack, leniency, progress);
    candidate.estimated_best_chance = highest;
    return std::move(policy);
  };
  candidate.proof =
      prove(problem, confidence, plausible_estimate(confidence, problem.simulator.space()), propose, progress);
  return candidate;
}

}  // namespace lcp
