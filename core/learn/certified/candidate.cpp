#include "learn/certified/candidate.hpp"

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

}  // namespace

Policy propose_policy(const Product& estimated, const StateSpace& space, const std::vector<Index>& pair_of_choice,
                      const Confidence& confidence, const Mask& unrefuted, const BoundOptions& options,
                      std::optional<double> gain_slack, double leniency, Progress& progress) {
  Product product = estimated;
  const double price_of_doubt = 20 * (options.largest_cost > 0 ? options.largest_cost : 1);
  for (const Index choice : indices_of(pair_of_choice)) {
    const Index pair = pair_of_choice[choice];
    // Without the constant, noise would keep luring the policy to pairs that are nearly settled, and none would be
    // proved.
    if (pair != none && !confidence.has_known_support(pair))
      product.mdp.cost[choice] += price_of_doubt * (0.1 + confidence.doubt(pair));
  }
  const Mdp& mdp = product.mdp;
  const EndComponents accepting = accepting_mecs(product, progress);
  const AcceptingMecSolver mec_solver(product, accepting, progress);
  const RecurrentStrategy recurrent =
      mec_solver.recurrent_strategy({gain_slack, options.epsilon_value / (4 * options.lambda)}, progress);
  const Reachability reachability = maximise_reachability(mdp, accepting.member_mask(), progress);
  const double highest = chance_at_start(product, reachability.probability.value);

  const TerminalGains terminal = find_terminal_gains(product, accepting, mec_solver.gains().least, progress);
  TransientStrategy transient;
  for (const double tie : {1.0, 0.03, 0.003, 1e-4, 3e-6, 1e-7, 1e-9}) {
    Mask preserving = probability_preserving_choices(mdp, reachability, tie);
    for (const Index state : mdp.states()) {
      for (const Index choice : reachability.almost_sure[state] ? indices(0) : mdp.choices(state)) {
        preserving[choice] = preserving[choice] && (unrefuted[choice] || choice == reachability.strategy[state]);
      }
    }
    transient = minimise_transient_cost(product, terminal, reachability, preserving, options.lambda, progress);
    if (chance_of(product, transient, progress) >= highest * (1 - leniency)) break;
  }
  return assemble_policy(product, space, accepting, transient, recurrent);
}

}  // namespace lcp
