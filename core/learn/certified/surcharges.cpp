#include "learn/certified/surcharges.hpp"

#include "learn/certified/estimate.hpp"
#include "learn/certified/visits.hpp"

namespace lcp {
namespace {

/// By state, the chance times the cost given success. The unseen state is last.
Values values_of(const TransientStrategy& transient, const Values& chances, double lambda) {
  Values values(chances.size() + 1, 0);
  for (const Index state : indices_of(chances)) {
    if (chances[state] >= smallest_usable_probability)
      values[state] = chances[state] * (transient.transient_cost[state] + lambda * transient.gain[state]);
  }
  return values;
}

}  // namespace

Product with_surcharges(const Proof& proof, const Confidence& confidence) {
  constexpr double steps_for_untried_pair = 20;  // The detour that avoids one, in steps of the largest cost.
  // Without this share of it, noise would keep luring the policy to supports that are nearly known, and none would be.
  constexpr double least_share = 0.2;
  const double surcharge = steps_for_untried_pair * (proof.options.largest_cost > 0 ? proof.options.largest_cost : 1);
  Product product = proof.product;
  for (const Index choice : indices_of(proof.pair_of_choice)) {
    const Index pair = proof.pair_of_choice[choice];
    if (pair != none && !confidence.has_known_support(pair))
      product.mdp.cost.edit()[choice] += surcharge * (least_share + miss_probability(confidence, pair));
  }
  return product;
}

void aim_at_lowest_bound(Product& surcharged, const Proof& proof, const Values& chances,
                         const TransientStrategy& first) {
  // A support is paid for once, however often its pair is taken, so the surcharge fades where visits are many.
  constexpr double visits_that_halve_it = 1e-4;
  // Of how much dearer than estimated a box lets the rest of the way be. The box will yet narrow if it is taken.
  constexpr double share_of_doubt = 0.5;
  Mdp& mdp = surcharged.mdp;
  const Values visits = expected_visits_under(mdp, surcharged.initial, first.strategy);
  const Values values = values_of(first, chances, proof.options.lambda);
  const BoxExpectation at_worst(proof.model.mdp, proof.model.boxes, Objective::maximise);
  for (const Index state : mdp.states()) {
    if (chances[state] < smallest_usable_probability) continue;
    for (const Index choice : mdp.choices(state)) {
      const double plain = proof.product.mdp.cost[choice];
      const double doubt = std::max(0.0, at_worst(choice, values) - ExactExpectation{mdp}(choice, values));
      mdp.cost.edit()[choice] = plain + (mdp.cost[choice] - plain) / (1 + visits[state] / visits_that_halve_it) +
                                share_of_doubt * doubt / chances[state];
    }
  }
}

}  // namespace lcp
