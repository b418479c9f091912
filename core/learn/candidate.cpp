#include "learn/candidate.hpp"

#include "plan/assembly.hpp"
#include "plan/chain_solver.hpp"
#include "plan/habitats.hpp"

namespace lcp {
namespace {

double chance_at_start(const Product& product, const Values& chances) {
  double sum = 0;
  for (const auto [state, probability] : product.initial) sum += probability * chances[state];
  return sum;
}

double chance_of(const Product& product, const Travel& travel, Progress& progress) {
  const Values settles(travel.settles.begin(), travel.settles.end());
  Values entering(settles.size(), 0);
  for (const Index state : product.mdp.states()) {
    if (travel.strategy[state] != none)
      entering[state] = ExactExpectation{product.mdp}(travel.strategy[state], settles);
  }
  return chance_at_start(product, settles) +
         chance_at_start(product, ChainSolver(product.mdp, travel.strategy, progress).solve(entering).value);
}

}  // namespace

Policy propose_policy(const Product& estimated, const Outline& outline, const std::vector<Index>& pair_of_choice,
                      const Confidence& confidence, const Mask& unrefuted, const BoundOptions& options,
                      std::optional<double> gain_slack, double leniency, Progress& progress) {
  Product product = estimated;
  const double price_of_doubt = 20 * (options.largest_cost > 0 ? options.largest_cost : 1);
  for (const Index choice : indices_of(pair_of_choice)) {
    const Index pair = pair_of_choice[choice];
    // Without the constant, noise would keep luring the policy to pairs that are nearly settled, and none would be
    // proved.
    if (pair != none && !confidence.is_settled(pair))
      product.mdp.cost[choice] += price_of_doubt * (0.1 + confidence.doubt(pair));
  }
  const Mdp& mdp = product.mdp;
  const Habitats habitats(product, progress);
  const EndComponents& accepting = habitats.components();
  const Patrol patrol = habitats.patrol({gain_slack, options.epsilon_value / (4 * options.lambda)}, progress);
  const Reachability reachability = maximise_reachability(mdp, accepting.member_mask(), progress);
  const double highest = chance_at_start(product, reachability.probability.value);

  const Endings endings = find_endings(product, accepting, habitats.gains().least, progress);
  Travel travel;
  for (const double tie : {1.0, 0.03, 0.003, 1e-4, 3e-6, 1e-7, 1e-9}) {
    Mask keeps = keeping_choices(mdp, reachability, tie);
    for (const Index state : mdp.states()) {
      for (const Index choice : reachability.sure[state] ? indices(0) : mdp.choices(state)) {
        keeps[choice] = keeps[choice] && (unrefuted[choice] || choice == reachability.strategy[state]);
      }
    }
    travel = plan_travel(product, endings, reachability, keeps, options.lambda, progress);
    if (chance_of(product, travel, progress) >= highest * (1 - leniency)) break;
  }
  return assemble_policy(product, outline, accepting, travel, patrol);
}

}  // namespace lcp
