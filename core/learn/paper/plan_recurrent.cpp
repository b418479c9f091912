#include "learn/paper/plan_recurrent.hpp"

#include "solve/chains/long_run.hpp"
#include "support/portable_math.hpp"

namespace lcp {
namespace {

/// Eta shrinks from the one towards the other, until the random actions add little enough to the gain.
constexpr double largest_eta = 0.01;
constexpr double smallest_eta = 1e-12;
constexpr double eta_shrinkage = 4;
/// The transitions that one iteration may visit before it gives up.
constexpr std::size_t most_work = 300'000'000;
constexpr std::size_t overhead_of_step = 100;

/// The Markov chain of the eta-greedy policy in the optimistic dynamics.
Mdp eta_greedy_chain(const Mdp& mdp, const BoxExpectation& optimistic, const RelativeValueIteration& iteration,
                     double eta) {
  Mdp chain;
  Values mass_to(mdp.state_count(), 0);
  for (const Index state : mdp.states()) {
    const double greedy_cost = mdp.cost[iteration.greedy()[state]];
    double cost = greedy_cost;
    for (const Index choice : mdp.choices(state)) {
      const double share = eta / mdp.choices(state).size() + (choice == iteration.greedy()[state] ? 1 - eta : 0);
      cost += share * (mdp.cost[choice] - greedy_cost);
      optimistic.distribute(choice, iteration.bias(),
                            [&](Index transition, double mass) { mass_to[mdp.target[transition]] += share * mass; });
    }
    for (const Index next : MdpGraph{mdp}[state]) {
      if (mass_to[next] > 0) chain.add_transition(next, std::exchange(mass_to[next], 0));
    }
    chain.end_choice(cost);
    chain.end_state();
  }
  return chain;
}

/// Multiplies `column` by the aperiodic chain's matrix. Returns the least and the largest entry of `next`. Inlined, it
/// is slower.
[[gnu::noinline]] std::pair<double, double> take_lazy_step(const Mdp& chain, const Values& column, Values& next) {
  constexpr double alpha = RelativeValueIteration::aperiodicity;
  const double* const probability = chain.probability.data();
  double least = 1;
  double most = 0;
  for (const Index state : chain.states()) {
    double sum = 0;
    for (const Index transition : chain.transitions(state))
      sum += probability[transition] * column[chain.target[transition]];
    const double entry = next[state] = (1 - alpha) * column[state] + alpha * sum;
    least = std::min(least, entry);
    most = std::max(most, entry);
  }
  return {least, most};
}

/// The error in the probabilities that moves the chain's gain by less than `tolerance`: the paper's simulation lemma in
/// its m-step form, for the best m. One column of the m-step matrix bounds its coefficient of ergodicity, Delta:
/// 1 - Delta is at least that column's least entry.
double harmless_radius(const Mdp& chain, double tolerance, double largest_cost, Progress& progress) {
  constexpr double alpha = RelativeValueIteration::aperiodicity;
  const Index size = chain.state_count();
  const auto radius_for = [&](double overlap, std::size_t steps) {
    return portable_log1p(tolerance * overlap / largest_cost) / (static_cast<double>(steps) * alpha * alpha * size);
  };
  Values column(size, 0);
  column[frequent_state(chain, first_choices(chain), 0, size)] = 1;
  Values next(size);
  double radius = 0;
  // Enough for a chain that is one long path to reach the column from everywhere. A larger m only shrinks the radius.
  const std::size_t steps_to_cross = 4 * std::size_t{size} + 64;
  const std::size_t most_steps = std::min(steps_to_cross, most_work / chain.target.size());
  for (std::size_t steps = 1; steps <= most_steps; ++steps) {
    const auto [least, most] = take_lazy_step(chain, column, next);
    std::swap(column, next);
    progress.advance(chain.target.size());
    radius = std::max(radius, radius_for(least, steps));
    if (radius_for(most, steps + 1) <= radius) break;
  }
  return radius;
}

/// Lines 5, 7 and 8 of the algorithm, on the samples at hand. Returns the radius that would have been small enough.
double plan_optimistically(const PaperContext& context, const DerivedMdp& sub_mdp, const std::vector<Index>& pairs,
                           double tolerance, RecurrentPlan& plan) {
  const Mdp& mdp = sub_mdp.mdp;
  const Boxes boxes = plausible_boxes(mdp, pairs, context.sampler.counts(), context.bounds, context.beta);
  const BoxExpectation optimistic(mdp, boxes, Objective::minimise);
  RelativeValueIteration iteration(mdp);
  plan.converged = false;
  for (std::size_t steps = 0; !plan.converged && steps <= most_work / (mdp.target.size() + overhead_of_step); ++steps) {
    iteration.step(optimistic, context.progress);
    plan.converged = iteration.upper() - iteration.lower() < 2 * tolerance / 3;
  }
  plan.greedy = sub_mdp.original(iteration.greedy());
  plan.gain = (iteration.upper() + iteration.lower()) / 2;

  for (plan.eta = largest_eta;; plan.eta /= eta_shrinkage) {
    const Mdp chain = eta_greedy_chain(mdp, optimistic, iteration, plan.eta);
    const double gain = LongRun(chain, first_choices(chain), context.progress).averages(chain.cost.expanded()).value[0];
    if (gain <= iteration.upper() + tolerance / 3 || plan.eta < smallest_eta) {
      return harmless_radius(chain, tolerance / 3, context.largest_cost, context.progress);
    }
  }
}

}  // namespace

RecurrentPlan plan_recurrent(const PaperContext& context, Index component, double tolerance) {
  const DerivedMdp sub_mdp = restrict_to_component(context.product.mdp, context.accepting, component);
  std::vector<Index> pairs;
  for (const Index choice : sub_mdp.origin) pairs.push_back(context.pair_of_choice[choice]);
  RecurrentPlan plan;
  // A component out of reach still gets a policy, in case the samples missed the way there, but asks for nothing.
  if (context.reachable[context.accepting.states.members[component][0]]) plan.demand.pairs = distinct_pairs(pairs);

  for (double radius =
           context.bounds.largest_radius(context.bounds.samples_for_support(context.beta.value_or(assumed_beta)));
       ; radius /= 2) {
    plan.demand.samples = context.bounds.samples_for(radius);
    const bool affordable = sample(context, plan.demand);
    const double harmless = plan_optimistically(context, sub_mdp, pairs, tolerance, plan);
    if (radius <= harmless || plan.demand.pairs.empty()) return plan;
    context.sampler.require_drawable(context.bounds.samples_for(harmless), plan.demand.pairs.size());
    if (affordable) continue;
    while (radius > harmless) radius /= 2;
    plan.demand.samples = context.bounds.samples_for(radius);
    return plan;
  }
}

}  // namespace lcp
