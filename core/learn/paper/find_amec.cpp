#include "learn/paper/find_amec.hpp"

#include <numeric>
#include <utility>

namespace lcp {
namespace {

/// The paper assumes that every cost is positive.
StateSpace with_positive_costs(StateSpace space) {
  // A free step costs a thousandth of the cheapest other: less would distort less, and slow value iteration more.
  constexpr double times_cheaper = 1000;
  double least_positive = infinity;
  Values& costs = space.cost.edit();
  for (const double cost : costs) least_positive = cost > 0 ? std::min(least_positive, cost) : least_positive;
  std::replace(costs.begin(), costs.end(), 0.0, (least_positive == infinity ? 1 : least_positive) / times_cheaper);
  return space;
}

Mask reachable_states(const Product& product) {
  Mask starts(product.mdp.state_count(), false);
  for (const auto start : product.initial) starts[start.state] = true;
  return reachable_from(MdpGraph{product.mdp}, std::move(starts));
}

}  // namespace

PaperContext find_amec(const LearningProblem& problem, Sampler& sampler, Progress& progress) {
  const StateSpace& given = problem.simulator.space();
  PaperContext context{.problem = problem,
                       .sampler = sampler,
                       .progress = progress,
                       .space = with_positive_costs(given),
                       .bounds = Bernstein(given, problem.options.delta),
                       .beta = problem.options.beta,
                       .lambda = problem.lambda};
  const StateSpace& space = context.space;
  context.least_cost = space.cost.least();
  context.largest_cost = space.cost.most();

  context.support = {std::vector<Index>(space.pair_count()),
                     context.bounds.samples_for_support(context.beta.value_or(assumed_beta))};
  std::iota(context.support.pairs.begin(), context.support.pairs.end(), 0);
  sampler.sample(context.support.pairs, context.support.samples);
  sampler.take_support_change();

  context.product = build_product(sampler.counts().estimate(space), problem.automaton, Extent::every_product_state,
                                  problem.limits, progress);
  context.accepting = accepting_mecs(context.product, progress);
  context.pair_of_choice = pairs_of_choices(context.product, space);
  context.reachable = reachable_states(context.product);
  return context;
}

}  // namespace lcp
