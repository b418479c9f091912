#include "learn/certified/proof/proof.hpp"

#include <utility>

#include "learn/certified/proof/optimal_value_ceiling.hpp"
#include "learn/pairs.hpp"

namespace lcp {
namespace {

BoundOptions bound_options(const LearningProblem& problem) {
  const StateSpace& space = problem.simulator.space();
  return {.lambda = problem.lambda,
          .epsilon_probability = problem.options.epsilon_probability,
          .epsilon_value = problem.options.epsilon_value,
          .least_cost = space.is_complete ? space.cost.least() : 0,
          .largest_cost = space.cost.most(),
          .knows_all_states = space.is_complete};
}

/// Widens bounds by more than the sums over the starts can have narrowed them.
Interval rounded_out(Interval interval, double most) {
  constexpr double roundoff = 1e-11;
  return {interval.lower == most ? most : std::min(most, interval.lower * (1 - roundoff)),
          std::min(most, interval.upper * (1 + roundoff))};
}

Certificate bounds_at_start(const Proof& proof) {
  const auto chance_in = [](const IntervalMdp& model, const auto& chance) {
    return rounded_out(
        {model.at_start(chance.lower.values, Bound::lower), model.at_start(chance.upper.values, Bound::upper)}, 1);
  };
  Certificate bounds;
  bounds.policy_probability = chance_in(proof.chain.model, proof.policy_probability);
  bounds.max_probability = chance_in(proof.model, proof.max_probability);
  bounds.max_probability.lower = std::max(bounds.max_probability.lower, bounds.policy_probability.lower);
  bounds.policy_probability.upper = std::min(bounds.policy_probability.upper, bounds.max_probability.upper);
  if (!proof.options.bounds_value()) return bounds;
  if (proof.least_policy_value && proof.most_policy_value)
    bounds.policy_value = rounded_out({proof.least_policy_value->value, proof.most_policy_value->value}, infinity);
  bounds.optimal_value =
      rounded_out({proof.model.at_start(proof.optimal_value.lower.values, Bound::lower), infinity}, infinity);
  // A policy of a lower chance may well have a lower value than the optimum, so only an almost sure one bounds it.
  if (proof.chain.succeeds_almost_surely()) bounds.optimal_value.upper = bounds.policy_value.upper;
  return bounds;
}

/// With an automaton that is not good for MDPs, a policy may do better than the product shows, and by any amount.
Certificate lower_bounds_on_chance_only(const Certificate& bounds) {
  Certificate weakened;
  weakened.policy_probability.lower = bounds.policy_probability.lower;
  weakened.max_probability.lower = bounds.max_probability.lower;
  weakened.obstacle =
      "The automaton is nondeterministic and may not be good for MDPs, so nothing is known about the best chance. Give "
      "the task as a formula, or as a deterministic automaton.";
  return weakened;
}

}  // namespace

Proof prove(const LearningProblem& problem, const Confidence& confidence, World estimate, const ProposePolicy& propose,
            Progress& progress) {
  Proof proof;
  const BoundOptions& options = proof.options = bound_options(problem);
  proof.estimate = std::move(estimate);
  const Product& product = proof.product =
      build_product(proof.estimate, problem.automaton, Extent::reachable, problem.limits, progress);
  proof.pair_of_choice = pairs_of_choices(product, proof.estimate.space);

  // 1 to 3. With probability 1 - delta, the true transitions lie within these intervals and supports.
  const IntervalMdp& model = proof.model = with_intervals(product, proof.pair_of_choice, confidence);

  // 4. The true accepting MECs lie between the proved components and the possible ones.
  const auto& [proved, possible] = proof.components = bound_components(product, model, progress);

  // 5. The best chance.
  proof.max_probability = bound_max_probability(product, model, proved, options, Tightness::at_start, progress);

  // 6. V*, from below: J may end in any possible component.
  if (options.bounds_value())
    proof.optimal_value = bound_optimal_value(product, model, possible, proof.max_probability, options, progress);

  // 7. The policy's chance, in its own chain.
  proof.policy = propose(proof);
  const IntervalChain& chain = proof.chain = induce_interval_chain(proof.estimate, problem.automaton, proof.policy,
                                                                   confidence, options, problem.limits, progress);
  const PolicyProbabilityBounds& chance = proof.policy_probability = bound_policy_probability(chain, progress);

  // 8. The policy's value, once its supports are known. From above, J ends in proved components only.
  if (options.bounds_value() && chain.knows_all_supports()) {
    proof.least_policy_value =
        bound_policy_value(chain, chance, mec_map(product.states, possible), Bound::lower, options, progress);
    proof.most_policy_value =
        bound_policy_value(chain, chance, mec_map(product.states, proved), Bound::upper, options, progress);
  }

  // 9. Every sweep has rounded outwards, and so do the sums at the start.
  proof.bounds = bounds_at_start(proof);
  proof.bounds.met = proof.probability_is_proved() && proof.value_is_proved();
  return proof;
}

Certificate certificate_of(const Proof& proof, const LearningProblem& problem) {
  return problem.automaton.is_good_for_mdps ? proof.bounds : lower_bounds_on_chance_only(proof.bounds);
}

Certificate final_certificate_of(const Proof& proof, const LearningProblem& problem, const Confidence& confidence,
                                 Progress& progress) {
  Certificate certificate = certificate_of(proof, problem);
  if (!problem.automaton.is_good_for_mdps || !proof.options.bounds_value() ||
      certificate.optimal_value.upper < infinity)
    return certificate;
  const PassageLimits limits{
      .beta = confidence.beta(),
      .product_states = static_cast<double>(proof.estimate.space.state_count()) * count_of(problem.automaton.states)};
  const double ceiling = optimal_value_ceiling(proof.model, proof.components.proved, proof.max_probability, limits,
                                               proof.options, progress);
  certificate.optimal_value.upper = rounded_out({0, ceiling}, infinity).upper;
  return certificate;
}

}  // namespace lcp
