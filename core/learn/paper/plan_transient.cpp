#include "learn/paper/plan_transient.hpp"

#include <array>
#include <utility>

#include "learn/witness.hpp"
#include "model/attractor.hpp"
#include "plan/transient_strategy.hpp"

namespace lcp {
namespace {

/// The transitions that all value iterations together may visit before they give up.
constexpr std::size_t most_transient_work = 1'000'000'000;

/// Steps after a finished task are not in J. A trace of their cost stays, so that the agent goes on cheaply.
Mdp with_costs_of_j(const Product& product) {
  constexpr double trace = 1e-9;
  Mdp mdp = product.mdp;
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) mdp.cost.edit()[choice] *= product.finished[state] ? trace : 1;
  }
  return mdp;
}

// Iterates down from the cap where the paper iterates up from 0. The fixed point is the same, but from below a state
// that cannot succeed climbs to the cap by one step's cost in each sweep.
TransientPlan shortest_path(const PaperContext& context, const Boxes& boxes, const Values& gains, Mask is_target,
                            const TransientProblem& problem, std::size_t work, LearningWitness* witness) {
  const Mdp mdp = with_costs_of_j(context.product);
  const double cap = problem.value_bound / context.problem.options.epsilon_probability;
  const double accuracy = context.least_cost * problem.tolerance / (4 * cap);
  TransientPlan plan{Strategy(mdp.state_count(), none), std::move(is_target), 0, false};
  Values values(mdp.state_count(), cap);
  Mask arrived(mdp.state_count(), false);
  for (const Index state : mdp.states()) {
    arrived[state] = context.accepting.contains(state) && plan.is_target[context.accepting.states.of[state]];
    if (arrived[state]) values[state] = context.lambda * gains[context.accepting.states.of[state]];
  }

  const BoxExpectation optimistic(mdp, boxes, Objective::minimise);
  constexpr std::size_t fewest_allowed = 1000;
  constexpr std::size_t overhead_of_sweep = 10;
  const std::size_t most_sweeps = std::max(fewest_allowed, work / (mdp.target.size() + overhead_of_sweep));
  if (witness != nullptr) witness->see_sweep(context.product, 0, false, values, plan.strategy);
  for (Index number = 0; !plan.converged && number < most_sweeps; ++number) {
    double change = 0;
    sweep(mdp, Objective::minimise, optimistic, values, BackAndForth{mdp.state_count(), number},
          [&](Index state, Backup best) {
            if (arrived[state] || best.value >= values[state]) return values[state];
            change += values[state] - best.value;
            plan.strategy[state] = best.choice;
            return best.value;
          });
    context.progress.advance(4 * mdp.target.size());
    plan.converged = change < accuracy;
    if (witness != nullptr) {
      const bool is_last = plan.converged || number + 1 == most_sweeps;
      witness->see_sweep(context.product, number + 1, is_last, values, plan.strategy);
    }
  }
  // At the cap all actions tie. Prefer one that at least has a chance.
  reroute(mdp, plan.strategy, arrived);
  for (const auto [state, probability] : context.product.initial) plan.value += probability * values[state];
  return plan;
}

Boxes boxes_of(const PaperContext& context) {
  return plausible_boxes(context.product.mdp, context.pair_of_choice, context.sampler.counts(), context.bounds,
                         context.beta);
}

/// The paper's proven bound grows like beta^-|S|, and its experiments pick one by hand. As one of its remarks suggests,
/// we take it from the estimated dynamics: twice the largest cost of settling as soon as is safe, plus the dearest
/// gain.
double estimate_value_bound(const PaperContext& context) {
  constexpr double tie = 1e-9;  // As in the planner.
  const Mdp& mdp = context.product.mdp;
  const Values no_gains(context.accepting.size(), 0);
  const TerminalGains terminal =
      find_terminal_gains(context.product, context.accepting, {no_gains, no_gains}, context.progress);
  const Reachability reachability =
      maximise_reachability(mdp, context.product.sccs, context.accepting.member_mask(), context.progress);
  const TransientStrategy transient =
      minimise_transient_cost(context.product, terminal, reachability,
                              probability_preserving_choices(mdp, reachability, tie), 0, context.progress);
  double largest = context.largest_cost;
  for (const Index state : mdp.states()) {
    if (context.reachable[state]) largest = std::max(largest, transient.transient_cost[state]);
  }
  return 2 * largest + context.lambda * context.largest_cost;
}

Demand transient_demand(const PaperContext& context, const TransientProblem& problem) {
  double states = 0;
  std::vector<Index> pairs;
  for (const Index state : context.product.mdp.states()) {
    if (!context.reachable[state] || (context.accepting.contains(state) && !problem.tries_subsets())) continue;
    ++states;
    for (const Index choice : context.product.mdp.choices(state)) pairs.push_back(context.pair_of_choice[choice]);
  }
  if (states == 0) return {};
  const double ratio = context.problem.options.epsilon_probability / problem.value_bound;
  return {distinct_pairs(std::move(pairs)),
          context.bounds.samples_for(context.least_cost * problem.tolerance * ratio * ratio / (14 * states))};
}

std::vector<Index> passable_mecs(const PaperContext& context) {
  const Mdp& mdp = context.product.mdp;
  const EndComponents& accepting = context.accepting;
  const Graph backwards = reversed(MdpGraph{mdp});
  // By state, up to two components that can be reached.
  std::vector<std::array<Index, 2>> ahead(mdp.state_count(), {none, none});
  std::vector<std::pair<Index, Index>> open;
  const auto note = [&](Index state, Index component) {
    if (ahead[state][0] == component || ahead[state][1] != none) return;
    ahead[state][ahead[state][0] == none ? 0 : 1] = component;
    open.emplace_back(state, component);
  };
  for (const Index component : indices(accepting.size())) note(accepting.states.members[component][0], component);
  while (!open.empty()) {
    const auto [state, component] = open.back();
    open.pop_back();
    for (const Index earlier : backwards[state]) note(earlier, component);
  }
  std::vector<Index> passable;
  for (const Index component : indices(accepting.size())) {
    const Index member = accepting.states.members[component][0];
    if (context.reachable[member] && ahead[member][1] != none) passable.push_back(component);
  }
  return passable;
}

/// The best shortest path over the subsets of components to stop in. Only passable ones are ever left out, since
/// leaving out any other cannot help.
TransientPlan no_block_plan_transient(const PaperContext& context, const Values& gains,
                                      const TransientProblem& problem) {
  const std::vector<Index>& passable = problem.passable;
  const Boxes boxes = boxes_of(context);
  const Index subsets = 1U << passable.size();
  const std::size_t work = most_transient_work / subsets;
  TransientPlan best;
  bool converged = true;
  for (const Index left_out : indices(subsets)) {
    Mask is_target(gains.size(), true);
    for (const Index bit : indices_of(passable)) is_target[passable[bit]] = ((left_out >> bit) & 1U) == 0;
    TransientPlan plan = shortest_path(context, boxes, gains, std::move(is_target), problem, work, nullptr);
    converged = converged && plan.converged;
    if (plan.value < best.value) best = std::move(plan);
  }
  best.converged = converged;
  // Only now is it known whose sweeps count.
  if (LearningWitness* witness = context.problem.witness)
    shortest_path(context, boxes, gains, best.is_target, problem, work, witness);
  return best;
}

}  // namespace

TransientProblem pose_transient(const PaperContext& context, double tolerance) {
  const std::optional<double> given = context.problem.options.value_bound;
  TransientProblem problem{.tolerance = tolerance,
                           .value_bound = given ? *given : estimate_value_bound(context),
                           .passable = passable_mecs(context)};
  problem.demand = transient_demand(context, problem);
  return problem;
}

TransientPlan plan_transient(const PaperContext& context, const Values& gains, const TransientProblem& problem) {
  sample(context, problem.demand);
  if (problem.tries_subsets()) return no_block_plan_transient(context, gains, problem);
  return shortest_path(context, boxes_of(context), gains, Mask(gains.size(), true), problem, most_transient_work,
                       context.problem.witness);
}

}  // namespace lcp
