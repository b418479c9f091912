#include "learn/learner.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// The epsilon of the epsilon-greedy episodes.
constexpr double exploration = 0.1;

/// A product state's options are its actions and then its jumps.
class QLearner {
 public:
  explicit QLearner(const LearningProblem& problem)
      : problem_(problem),
        space_(problem.simulator.space()),
        settings_(problem.options.q_learning),
        random_(hash_of(problem.options.seed + 1)) {}

  /// Returns the samples that it took.
  std::uint64_t run_episode(std::uint64_t most_steps) {
    const WorldState start = begin_episode();
    ProductState here{start, problem_.automaton.read(AutomatonState::initial, space_.letter_at(start)).target};
    std::uint64_t steps = 0;
    while (steps < most_steps && here.automaton != AutomatonState::violated && !is_truncated_) {
      const Index number = number_of(here);
      const Index option = random_.uniform() < exploration ? random_.below(count_of(q_[number])) : greedy(number);
      const Index action_count = space_.pairs(here.world).size();
      double target = 0;
      if (option >= action_count) {
        here.automaton = problem_.automaton[here.automaton].jumps[option - action_count];
        target = value_of(here);
      } else {
        target = act(here, Action{option});
        ++steps;
      }
      q_[number][option] += settings_.learning_rate * (target - q_[number][option]);
    }
    return steps;
  }

  Policy policy() {
    Policy policy{states_, Rules(), {}};
    for (const Index number : indices(states_.size())) {
      const ProductState product_state = states_[number];
      const Index option = greedy(number);
      const Index action_count = space_.pairs(product_state.world).size();
      Rule rule{.travels = true};
      if (option < action_count) {
        rule.travel = Action{option};
      } else {
        rule.jump_target = problem_.automaton[product_state.automaton].jumps[option - action_count];
      }
      policy.rules.push_back(rule);
    }
    return policy;
  }

 private:
  WorldState observe(Observation observation) {
    problem_.counts.grow_to(space_.pair_count());
    is_truncated_ = observation.is_truncated;
    return observation.state;
  }

  WorldState begin_episode() {
    if (problem_.environment == nullptr)
      return random_.pick(space_.initial, [](const auto& option) { return option.probability; }).state;
    const WorldState start = observe(problem_.environment->reset());
    if (!space_.start_is_known) problem_.counts.add_start({start, 1});
    return start;
  }

  WorldState successor(WorldState state, Action action) {
    if (space_.is_terminal(state)) return state;
    const WorldState next = problem_.environment != nullptr ? observe(problem_.environment->step(action))
                                                            : problem_.simulator.draw({{state, action, 1}})[0][0].state;
    problem_.counts.add(space_.pair(state, action), {{next, 1}});
    return next;
  }

  /// Moves `here` on, and returns the reward plus the discounted value of where it led.
  double act(ProductState& here, Action action) {
    const WorldState next = successor(here.world, action);
    const Automaton::Edge edge = problem_.automaton.read(here.automaton, space_.letter_at(next));
    const bool advances = edge.target != here.automaton && edge.target != AutomatonState::violated;
    const bool shaped = problem_.options.method == Method::lcrl_shaped &&
                        (settings_.makes_progress ? settings_.makes_progress(action, next) : advances);
    here = {next, edge.target};
    return (edge.accepting ? 1 : 0) + (shaped ? 1 - settings_.shaped_cost : 0) + settings_.discount * value_of(here);
  }

  Index number_of(ProductState product_state) {
    const Index number = states_.number(product_state);
    if (number >= problem_.limits.states)
      refuse_states("The product of the world and the task's automaton", problem_.limits);
    if (number == q_.size())
      q_.emplace_back(
          space_.pairs(product_state.world).size() + problem_.automaton[product_state.automaton].jumps.size(), 0);
    return number;
  }

  double value_of(ProductState product_state) {
    if (product_state.automaton == AutomatonState::violated) return 0;
    const Index number = number_of(product_state);
    return *std::max_element(q_[number].begin(), q_[number].end());
  }

  /// Ties are broken at random: always taking the first would never explore while all values are 0.
  Index greedy(Index number) {
    const Values& values = q_[number];
    const double best = *std::max_element(values.begin(), values.end());
    Index skip = random_.below(static_cast<Index>(std::count(values.begin(), values.end(), best)));
    Index option = 0;
    while (values[option] != best || skip-- > 0) ++option;
    return option;
  }

  const LearningProblem& problem_;
  const StateSpace& space_;
  const QLearningOptions& settings_;
  Random random_;
  ProductStateNumbering states_;
  std::vector<Values> q_;
  bool is_truncated_ = false;
};

}  // namespace

Learned learn_by_q_learning(const LearningProblem& problem, Progress& progress) {
  const StateSpace& space = problem.simulator.space();
  const LearnOptions& options = problem.options;
  if (space.is_discovered && !options.samples) {
    throw InputError(
        {"Q-learning needs a budget of samples here, as nobody knows how many states there are.", {"learning"}});
  }
  const double asked =
      options.samples
          ? static_cast<double>(*options.samples)
          : static_cast<double>(options.samples_per_pair.value_or(usual_samples_per_pair)) * space.pair_count();
  if (asked > static_cast<double>(limit::single_draws)) {
    throw LimitError({"Q-learning takes its samples one by one, so it may be given at most " +
                          format_count(limit::single_draws) + ".",
                      {"learning"}});
  }
  const auto budget = static_cast<std::uint64_t>(asked);
  const auto can_begin = [&](const auto& start) {
    return problem.automaton.read(AutomatonState::initial, space.letter_at(start.state)).target !=
           AutomatonState::violated;
  };
  progress.begin("Q-learning");
  QLearner learner(problem);
  Learned learned;
  if (problem.counts.total() > 0)
    learned.warnings.push_back(
        {"Q-learning learns only from its own episodes, so it made no use of the counts at hand."});
  const auto any_episode = [&] { return std::any_of(space.initial.begin(), space.initial.end(), can_begin); };
  // A start that is not known may violate the task this time and not the next.
  for (std::uint64_t tries = 0;
       (any_episode() || (!space.start_is_known && tries < budget)) && learned.samples < budget; ++tries) {
    const std::uint64_t steps =
        learner.run_episode(std::min<std::uint64_t>(options.q_learning.episode_steps, budget - learned.samples));
    learned.samples += steps;
    progress.advance(static_cast<std::size_t>(50 * steps + 1));
  }
  learned.policy = learner.policy();
  return learned;
}

}  // namespace lcp
