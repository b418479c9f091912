#include "learn/certified/candidate.hpp"

#include <array>

#include "learn/certified/estimate.hpp"
#include "plan/accepting_mec_solver.hpp"
#include "plan/assembly.hpp"
#include "solve/chain_solver.hpp"

namespace lcp {
namespace {

double chance_at_start(const Product& product, const Values& chances) {
  double sum = 0;
  for (const auto [state, probability] : product.initial) sum += probability * chances[state];
  return sum;
}

double chance_of(const Product& product, const TransientStrategy& transient, Progress& progress) {
  const Values settles(transient.settles.begin(), transient.settles.end());
  Values entering(settles.size(), 0);
  for (const Index state : product.mdp.states()) {
    if (transient.strategy[state] != none)
      entering[state] = ExactExpectation{product.mdp}(transient.strategy[state], settles);
  }
  return chance_at_start(product, settles) +
         chance_at_start(product, ChainSolver(product.mdp, transient.strategy, progress).solve(entering).value);
}

/// Pairs of unknown support look dearer, so that the policy keeps to what has been well sampled.
Product with_surcharges(const Proof& proof, const Confidence& confidence) {
  constexpr double steps_for_untried_pair = 20;  // The detour that avoids one, in steps of the largest cost.
  // Without this share of it, noise would keep luring the policy to supports that are nearly known, and none would be.
  constexpr double least_share = 0.1;
  const double surcharge = steps_for_untried_pair * (proof.options.largest_cost > 0 ? proof.options.largest_cost : 1);
  Product product = proof.product;
  for (const Index choice : indices_of(proof.pair_of_choice)) {
    const Index pair = proof.pair_of_choice[choice];
    if (pair != none && !confidence.has_known_support(pair))
      product.mdp.cost[choice] += surcharge * (least_share + miss_probability(confidence, pair));
  }
  return product;
}

Policy propose_policy(const Proof& proof, const Confidence& confidence, std::optional<double> gain_slack,
                      double leniency, Progress& progress) {
  constexpr double share_for_laps = 0.25;  // Of epsilon_value. The rest is for the gap between the bounds.
  // What one step may lose of the chance, from all of it down to the planner's own tie. Each costs a solve.
  constexpr std::array ties = {1.0, 0.03, 0.003, 1e-4, 3e-6, 1e-7, 1e-9};
  const BoundOptions& options = proof.options;
  const Mask& unrefuted = proof.max_probability.unrefuted;
  const Product product = with_surcharges(proof, confidence);
  const Mdp& mdp = product.mdp;
  const EndComponents accepting = accepting_mecs(product, progress);
  const AcceptingMecSolver mec_solver(product, accepting, progress);
  const RecurrentStrategy recurrent =
      mec_solver.recurrent_strategy({gain_slack, share_for_laps * options.epsilon_value / options.lambda}, progress);
  const Reachability reachability = maximise_reachability(mdp, accepting.member_mask(), progress);
  const double highest = chance_at_start(product, reachability.probability.value);

  const TerminalGains terminal = find_terminal_gains(product, accepting, mec_solver.gains().least, progress);
  TransientStrategy transient;
  for (const double tie : ties) {
    Mask preserving = probability_preserving_choices(mdp, reachability, tie);
    for (const Index state : mdp.states()) {
      if (reachability.almost_sure[state]) continue;
      for (const Index choice : mdp.choices(state)) {
        preserving[choice] = preserving[choice] && (unrefuted[choice] || choice == reachability.strategy[state]);
      }
    }
    transient = minimise_transient_cost(product, terminal, reachability, preserving, options.lambda, progress);
    if (chance_of(product, transient, progress) >= highest * (1 - leniency)) break;
  }
  return assemble_policy(product, proof.estimate.space, accepting, transient, recurrent);
}

}  // namespace

Proof propose_and_prove(const LearningProblem& problem, const Confidence& confidence, double leniency,
                        Progress& progress) {
  const auto propose = [&](const Proof& so_far) {
    return propose_policy(so_far, confidence, problem.gain_slack, leniency, progress);
  };
  return prove(problem, confidence, plausible_estimate(confidence, problem.simulator.space()), propose, progress);
}

}  // namespace lcp
