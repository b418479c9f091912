#include <numeric>
#include <utility>

#include "learn/paper/plan_recurrent.hpp"
#include "learn/paper/plan_transient.hpp"
#include "plan/assembly.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

constexpr std::size_t most_passable_mecs = 8;

enum class Wanted { policy, schedule_only };

/// The paper assumes that every cost is positive.
StateSpace with_positive_costs(StateSpace space) {
  double least_positive = infinity;
  for (const double cost : space.cost) least_positive = cost > 0 ? std::min(least_positive, cost) : least_positive;
  std::replace(space.cost.begin(), space.cost.end(), 0.0, least_positive == infinity ? 1e-3 : least_positive / 1000);
  return space;
}

Mask reachable_states(const Product& product) {
  Mask starts(product.mdp.state_count(), false);
  for (const auto start : product.initial) starts[start.state] = true;
  return reachable_from(MdpGraph{product.mdp}, std::move(starts));
}

/// The paper's proven bound grows like beta^-|S|, and its experiments pick one by hand. As one of its remarks suggests,
/// we take it from the estimated dynamics: twice the largest cost of settling as soon as is safe, plus the dearest
/// gain.
double estimate_value_bound(const PaperContext& context) {
  const Mdp& mdp = context.product.mdp;
  const Values no_gains(context.accepting.size(), 0);
  const TerminalGains terminal =
      find_terminal_gains(context.product, context.accepting, {no_gains, no_gains}, context.progress);
  const Reachability reachability = maximise_reachability(mdp, context.accepting.member_mask(), context.progress);
  const TransientStrategy transient =
      minimise_transient_cost(context.product, terminal, reachability,
                              probability_preserving_choices(mdp, reachability, 1e-9), 0, context.progress);
  double largest = context.largest_cost;
  for (const Index state : mdp.states()) {
    if (context.reachable[state]) largest = std::max(largest, transient.transient_cost[state]);
  }
  return 2 * largest + context.lambda * context.largest_cost;
}

Policy stitch(const PaperContext& context, const StateSpace& space, const std::vector<RecurrentPlan>& recurrent,
              const TransientPlan& transient) {
  const Product& product = context.product;
  Policy policy = travelling_policy(product, space, transient.strategy);
  for (const Index state : product.mdp.states()) {
    if (const Index component = context.accepting.states.of[state]; component != none) {
      Rule& rule = policy.rules[state];
      rule.settles = transient.is_target[component] || transient.strategy[state] == none;
      rule.component = component;
      rule.rest = action_of(
          product, state, recurrent[component].greedy[place_among(context.accepting.states.members[component], state)]);
      rule.wander_chance = recurrent[component].eta;
    }
  }
  add_mec_actions(policy, product, context.accepting);
  return policy;
}

Schedule schedule_of(const PaperContext& context, const Demand& support, const std::vector<RecurrentPlan>& recurrent,
                     const Demand& transient, double value_bound) {
  Schedule schedule{support.samples, 0, transient.samples, 0, true, context.beta.value_or(0), value_bound};
  Values asked(support.pairs.size(), support.samples);
  const auto ask = [&](const Demand& demand) {
    for (const Index pair : demand.pairs) asked[pair] = std::max(asked[pair], demand.samples);
  };
  ask(transient);
  for (const RecurrentPlan& plan : recurrent) {
    ask(plan.demand);
    if (!plan.demand.pairs.empty()) schedule.recurrent = std::max(schedule.recurrent, plan.demand.samples);
  }
  for (const Index pair : support.pairs) {
    schedule.total += asked[pair];
    schedule.drawn = schedule.drawn && static_cast<double>(context.sampler.counts().samples(pair)) >= asked[pair];
  }
  return schedule;
}

bool contradicts_beta(const PaperContext& context, const Demand& support) {
  for (const Index pair : support.pairs) {
    const auto samples = static_cast<double>(context.sampler.counts().samples(pair));
    const std::vector<Outcome>& outcomes = context.sampler.counts().outcomes(pair);
    if (count_of(outcomes) * *context.beta > 1 + 1e-9) return true;
    for (const Outcome outcome : outcomes) {
      const double frequency = static_cast<double>(outcome.count) / samples;
      if (frequency + context.bounds.radius(frequency, samples) < *context.beta) return true;
    }
  }
  return false;
}

/// Lines 3 to 6 of Algorithm 1.
Learned plan_with(const PaperContext& context, const StateSpace& space, const Demand& support,
                  const LearnOptions& options, Wanted wanted) {
  const double recurrent_tolerance = std::min(context.largest_cost, options.epsilon_value / (7 * context.lambda));
  context.progress.begin("Learning the cheapest loops");
  std::vector<RecurrentPlan> recurrent;
  Values gains;
  bool converged = true;
  for (const Index component : indices(context.accepting.size())) {
    recurrent.push_back(plan_recurrent(context, component, recurrent_tolerance));
    gains.push_back(recurrent.back().gain);
    converged = converged && recurrent.back().converged;
  }

  context.progress.begin("Learning the way there");
  const TransientOptions transient_options{2 * options.epsilon_value / 9, options.epsilon_probability,
                                           options.value_bound ? *options.value_bound : estimate_value_bound(context)};
  const std::vector<Index> passable = passable_mecs(context);
  const bool tries_subsets = !passable.empty() && passable.size() <= most_passable_mecs;
  const Demand demand = transient_demand(context, transient_options, tries_subsets);
  sample(context, demand);
  const Schedule schedule = schedule_of(context, support, recurrent, demand, transient_options.value_bound);
  if (wanted == Wanted::schedule_only) return {{}, 0, {}, schedule};
  const TransientPlan transient = tries_subsets ? no_block_plan_transient(context, gains, passable, transient_options)
                                                : plan_transient(context, gains, transient_options);

  Learned learned{stitch(context, space, recurrent, transient), context.sampler.counts().total()};
  learned.schedule = schedule;
  const auto warn = [&](const std::string& message) { learned.warnings.push_back({message, {"learning"}}); };
  if (passable.size() > most_passable_mecs) {
    warn(format_count(count_of(passable)) +
         " accepting components lead on to others, too many to try their subsets. "
         "The policy stops in the first that it meets, which may cost more than need be.");
  }
  if (!converged || !transient.converged) warn("Value iteration was stopped before it reached the paper's accuracy.");
  if (!options.beta) {
    learned.schedule.reset();
  } else if (contradicts_beta(context, support)) {
    learned.schedule->drawn = false;
    warn("The samples show a transition rarer than beta = " + format_number(*context.beta) +
         ", so the theorem does not apply.");
  }
  return learned;
}

Learned run_algorithm(const LearningProblem& problem, Wanted wanted, Progress& progress) {
  const Simulator& simulator = problem.simulator;
  const LearnOptions& options = problem.options;
  const StateSpace space = with_positive_costs(simulator.space());
  const auto [least_cost, largest_cost] = std::minmax_element(space.cost.begin(), space.cost.end());
  const Bernstein bounds(space, options.delta);
  const double beta = options.beta.value_or(assumed_beta);
  Sampler sampler(problem, progress);

  progress.begin("Sampling");
  Demand support{std::vector<Index>(space.pair_count()), bounds.samples_for_support(beta)};
  std::iota(support.pairs.begin(), support.pairs.end(), 0);
  sampler.sample(support.pairs, support.samples);
  sampler.take_news();

  while (true) {
    const Product product = build_product(sampler.counts().estimate(space), problem.automaton,
                                          Extent::every_product_state, problem.limits, progress);
    const EndComponents accepting = accepting_mecs(product, progress);
    const std::vector<Index> pairs = pairs_of_choices(product, space);
    const Mask reachable = reachable_states(product);
    try {
      Learned learned = plan_with({product, pairs, accepting, reachable, sampler, bounds, options.beta, problem.lambda,
                                   *least_cost, *largest_cost, progress},
                                  space, support, options, wanted);
      if (space.cost != simulator.space().cost) {
        learned.warnings.push_back({"The paper's method needs positive costs, so it took free steps to cost " +
                                        format_number(*least_cost) + ".",
                                    {"learning"}});
      }
      if (!problem.automaton.is_good_for_mdps && learned.schedule) {
        learned.schedule->drawn = false;
        learned.warnings.push_back({"The theorem needs an automaton that is good for MDPs.", {"automaton"}});
      }
      return learned;
    } catch (const SupportChanged&) {
      progress.begin("Starting again with a newly seen transition");
    }
  }
}

}  // namespace

Learned learn_as_published(const LearningProblem& problem, Progress& progress) {
  return run_algorithm(problem, Wanted::policy, progress);
}

Schedule theorems_schedule(LearningProblem problem, Progress& progress) {
  problem.options.samples = 0;
  problem.options.samples_per_pair.reset();
  return run_algorithm(problem, Wanted::schedule_only, progress).schedule.value();
}

}  // namespace lcp
