#include "session/learners.hpp"

#include "support/text.hpp"

namespace lcp {
namespace {

void require_affordable(const LearnOptions& options, const Simulator& simulator) {
  const double asked = static_cast<double>(options.samples.value_or(0)) +
                       static_cast<double>(options.samples_per_pair.value_or(0)) * simulator.space().pair_count();
  if (simulator.draws_in_bulk() || asked <= limit::single_draws) return;
  throw LimitError({std::string(options.access == Access::episodes ? "Episodes draw" : "This simulator draws") +
                        " samples one by one, so the budget may be at most " + format_count(limit::single_draws) + ".",
                    {"learning"}});
}

void require_as_published(const LearnOptions& options) {
  const char* const departure = options.access == Access::episodes ? "cannot learn in episodes"
                                : options.known != Known::beta     ? "can be told nothing but beta"
                                : !options.certifies_value()       ? "needs an epsilon_value"
                                                                   : nullptr;
  if (departure == nullptr) return;
  throw InputError({std::string("The paper's method ") + departure + ". Use the method 'certified'.", {"learning"}});
}

Learned learn_by_method(const LearningProblem& problem, Progress& progress) {
  require_affordable(problem.options, problem.simulator);
  switch (problem.options.method) {
    case Method::certified: return learn_certified(problem, progress);
    case Method::paper: require_as_published(problem.options); return learn_as_published(problem, progress);
    case Method::lcrl:
    case Method::lcrl_shaped: break;
  }
  return learn_by_q_learning(problem, progress);
}

}  // namespace

Learned learn_policy(const LearningProblem& problem, Progress& progress) {
  if (problem.options.access != Access::episodes || !problem.simulator.can_draw())
    return learn_by_method(problem, progress);
  SimulatedEnvironment environment(problem.simulator, hash_of(problem.options.seed + problem.counts.total() + 2));
  NoSimulator only_the_space(problem.simulator.space());
  return learn_by_method(
      {only_the_space, problem.automaton, problem.counts, problem.options, problem.lambda, problem.gain_slack,
       problem.limits, problem.observe, problem.obstacle, problem.witness, problem.knowledge, &environment},
      progress);
}

}  // namespace lcp
