#include "learn/paper/theorem.hpp"

#include "support/text.hpp"

namespace lcp {
namespace {

bool contradicts_beta(const PaperContext& context) {
  constexpr double rounding = 1e-9;
  for (const Index pair : context.support.pairs) {
    const auto samples = static_cast<double>(context.sampler.counts().samples(pair));
    const std::vector<Outcome>& outcomes = context.sampler.counts().outcomes(pair);
    if (count_of(outcomes) * *context.beta > 1 + rounding) return true;
    for (const Outcome outcome : outcomes) {
      const double frequency = static_cast<double>(outcome.count) / samples;
      if (frequency + context.bounds.radius(frequency, samples) < *context.beta) return true;
    }
  }
  return false;
}

}  // namespace

Schedule schedule_of(const PaperContext& context, const std::vector<RecurrentPlan>& recurrent,
                     const TransientProblem& transient) {
  const Demand& support = context.support;
  Schedule schedule{support.samples,      0, transient.demand.samples, 0, true, context.beta.value_or(0),
                    transient.value_bound};
  Values asked(support.pairs.size(), support.samples);
  const auto ask = [&](const Demand& demand) {
    for (const Index pair : demand.pairs) asked[pair] = std::max(asked[pair], demand.samples);
  };
  ask(transient.demand);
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

void compare_with_theorem(Learned& learned, const PaperContext& context, const std::vector<RecurrentPlan>& recurrent,
                          const TransientProblem& problem, const TransientPlan& transient) {
  const auto warn = [&](const std::string& message) { learned.warnings.push_back({message, {"learning"}}); };
  if (problem.passable.size() > TransientProblem::most_passable_mecs) {
    warn(format_count(count_of(problem.passable)) +
         " accepting components lead on to others, too many to try their subsets. "
         "The policy stops in the first that it meets, which may cost more than need be.");
  }
  const auto has_converged = [](const RecurrentPlan& plan) { return plan.converged; };
  if (!transient.converged || !std::all_of(recurrent.begin(), recurrent.end(), has_converged))
    warn("Value iteration was stopped before it reached the paper's accuracy.");

  if (context.beta) learned.schedule = schedule_of(context, recurrent, problem);
  if (learned.schedule && contradicts_beta(context)) {
    learned.schedule->drawn = false;
    warn("The samples show a transition rarer than beta = " + format_number(*context.beta) +
         ", so the theorem does not apply.");
  }
  if (context.space.cost.expanded() != context.problem.simulator.space().cost.expanded())
    warn("The paper's method needs positive costs, so it took free steps to cost " + format_number(context.least_cost) +
         ".");
  if (learned.schedule && !context.problem.automaton.is_good_for_mdps) {
    learned.schedule->drawn = false;
    learned.warnings.push_back({"The theorem needs an automaton that is good for MDPs.", {"automaton"}});
  }
}

}  // namespace lcp
