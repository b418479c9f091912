#include "session/learning_job.hpp"

#include "learn/witness.hpp"
#include "session/learners.hpp"
#include "session/trials.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// Plans in the world that the counts show, so that there is something to draw.
Answer sketch_from_counts(Question question, double lambda, const Counts& counts, const Limits& limits,
                          Progress& progress) {
  question.built.world = counts.estimate(question.built.world.space);
  Answer answer{std::move(question), false};
  answer.plan = make_plan(answer.built.world, answer.automaton, {lambda}, limits, progress);
  return answer;
}

}  // namespace

LearningJob::LearningJob(Scenario scenario, SampleSource source, const Limits& limits, Progress& progress)
    : scenario_(std::move(scenario)),
      source_(source),
      limits_(limits),
      progress_(progress),
      is_foreign_(source == SampleSource::simulator || scenario_.samples.has(SampleSource::simulator) ||
                  scenario_.samples.has(SampleSource::log) || scenario_.world->is_discovered()) {
  const PlanOptions& planning = scenario_.planning;
  if (planning.risk > 0 || planning.papers_pace) {
    throw InputError(
        {"Risk and the paper's pace apply to planning only. To learn a policy that takes risks, raise "
         "epsilon_probability.",
         {planning.risk > 0 ? "risk" : "pace"}});
  }
  const bool keeps_to_graph = scenario_.learning.known != Known::beta && !scenario_.world->is_discovered();
  question_ = pose(scenario_, limits, progress, scenario_.learning.known,
                   is_foreign_ && !keeps_to_graph ? StateSet::describable : StateSet::reachable);
  const std::optional<ListedProperty>& asked = question_.task.asked;
  if (asked && asked->property->is_reward && asked->property->maximises)
    throw InputError(
        {"The highest reward can be planned for, but not learned: a learner seeks the least cost.", asked->place});
  if (scenario_.world->is_discovered()) begin_discovery();
}

void LearningJob::begin_discovery() {
  if (scenario_.learning.access == Access::any_state)
    throw InputError({"A world that is not known beforehand can only be learned in episodes.", {"learning"}});
  const Survey known = scenario_.samples.survey();
  if (source_ == SampleSource::world && known.starts.empty() && known.only_start.empty()) {
    throw InputError(
        {"Nothing is known of this world, so it needs a simulator or a log of yours. On the command line, give "
         "--simulator or --log.",
         {"world"}});
  }
  const auto partial = std::find_if(known.states.begin(), known.states.end(),
                                    [](const auto& state) { return !state.second.has_all_actions; });
  if (partial != known.states.end() && source_ == SampleSource::simulator) {
    throw InputError({"A simulator cannot go on from a log here: the log need not show all actions of " +
                          in_quotes(partial->first) +
                          ". Save counts from the simulator until it has met the log's states, and then give both.",
                      {"world"}});
  }
  if (partial != known.states.end()) {
    question_.warnings.push_back(
        {"A state is taken to have just the actions that the log shows in it. One that was never "
         "taken there might be better."});
  }
  if (!known.only_start.empty()) {
    question_.warnings.push_back({"The log has no column 'episode', so every episode is taken to begin in " +
                                  in_quotes(known.only_start) + "."});
  }
  discovery_.emplace(question_.built, known, limits_);
}

bool LearningJob::learns_in_episodes() const {
  return learn_options(scenario_, question_.built).access == Access::episodes;
}

WorldState LearningJob::meet(const std::string& name, const std::optional<StateFacts>& facts, bool is_start,
                             const Place& place) {
  if (discovery_) {
    const WorldState state = discovery_->meet(name, facts.value(), place);
    if (is_start) discovery_->meet_start(state, place);
    return state;
  }
  if (facts) replies_.add_state(name, *facts, place);
  if (!names_) names_.emplace(question_.built);
  const WorldState state = names_->state(name, place);
  const auto& starts = question_.built.world.space.initial;
  if (is_start && std::none_of(starts.begin(), starts.end(), [&](const auto& start) { return start.state == state; }))
    throw InputError({"The scenario does not begin in the state " + in_quotes(name) + ".", place});
  return state;
}

void LearningJob::count_samples_at_hand() {
  at_hand_ = Counts(question_.built.world.space.pair_count());
  if (!scenario_.samples.batches().empty()) {
    const NameIndex names(question_.built);
    for (const Batch& batch : scenario_.samples.batches()) add_named_counts(at_hand_, batch.counts, names);
    if (discovery_) {
      for (const auto& [name, count] : discovery_->survey().starts) at_hand_.add_start({names.state(name, {}), count});
    }
  }
  counts_ = at_hand_;
}

bool LearningJob::own_dynamics_rule_samples_out() const {
  const World& world = question_.built.world;
  if (!world.has_dynamics()) return false;
  for (const Index pair : indices(at_hand_.pair_count())) {
    const IndexRange row = world.dynamics.transitions(pair);
    const auto targets = world.dynamics.target.begin();
    for (const Outcome outcome : at_hand_.outcomes(pair)) {
      if (!std::binary_search(targets + row.first, targets + row.last, index_of(outcome.state))) return true;
    }
  }
  return false;
}

LearnOptions LearningJob::options(const Simulator& simulator) const {
  LearnOptions options = learn_options(scenario_, question_.built);
  if (is_foreign_) options.beta = scenario_.learning.beta;
  // Samples of the real thing should not be thinned with the scenario's own, unless a budget asks for that.
  const bool keeps_to_those_at_hand = is_foreign_ && !options.samples && !options.samples_per_pair;
  if (source_ == SampleSource::world && (at_hand_.total() > 0 || discovery_) &&
      (keeps_to_those_at_hand || !simulator.can_draw())) {
    options.samples = 0;
    options.samples_per_pair.reset();
  }
  return options;
}

std::string LearningJob::obstacle(const LearnOptions& options) const {
  if (!is_foreign_ || !question_.built.world.has_dynamics()) return "";
  if (scenario_.samples.has(SampleSource::world) || (source_ == SampleSource::world && options.samples != 0U)) {
    return "Some samples are from the scenario's own probabilities and some from elsewhere, so they may not be of one "
           "world.";
  }
  const bool needs_beta = options.known == Known::beta && options.certifies_value();
  return options.beta || !needs_beta
             ? ""
             : "No beta is known: the scenario's own probabilities say nothing about samples from elsewhere. "
               "State beta, a lower bound on the probability of every transition.";
}

Answer LearningJob::learn(Simulator& simulator, const Observer& observe, LearningWitness* witness) {
  if (discovery_ && source_ == SampleSource::simulator)
    throw InputError({"This world needs a simulator that resets and steps.", {"world"}});
  return learn(simulator, nullptr, observe, witness);
}

Answer LearningJob::learn(Environment& environment, const Observer& observe) {
  NoSimulator only_the_space(question_.built.world.space);
  return learn(only_the_space, &environment, observe, nullptr);
}

Answer LearningJob::learn(Simulator& simulator, Environment* environment, const Observer& observe,
                          LearningWitness* witness) {
  count_samples_at_hand();
  // A run whose file does not say where it drew from is taken to be of this world, unless it cannot be.
  if (!is_foreign_ && own_dynamics_rule_samples_out()) {
    is_foreign_ = true;
    question_.built.world.space.is_complete = false;
  }
  const LearnOptions asked = options(simulator);
  const std::optional<Knowledge> knowledge =
      knowledge_of(scenario_, question_.built.world, limits_, progress_, question_.warnings);
  LearningProblem problem{
      simulator, question_.automaton, counts_, asked, scenario_.plan_options().lambda, scenario_.planning.gain_slack,
      limits_};
  problem.obstacle = obstacle(asked);
  problem.witness = witness;
  problem.environment = environment;
  if (knowledge) problem.knowledge = &*knowledge;
  if (observe) problem.observe = [&](const Learned& round) { observe(question_, counts_, round); };

  Learned learned = learn_policy(problem, progress_);
  if (witness != nullptr) witness->see_result(learned, counts_);
  const bool is_as_in_paper = asked.access == Access::any_state && !knowledge && asked.certifies_value();
  if (learned.certificate && learned.certificate->obstacle.empty() && is_as_in_paper)
    learned.schedule = theorems_schedule(problem, progress_);
  if (asked.method == Method::paper && !problem.obstacle.empty()) {
    learned.schedule.reset();
    learned.warnings.push_back({problem.obstacle, {"learning"}});
  }
  if (discovery_) {
    for (Diagnostic& warning : discovery_->unseen_labels()) learned.warnings.push_back(std::move(warning));
  }
  return judge({asked, std::move(learned), counts_.samples_by_pair()}, simulator, environment);
}

Answer LearningJob::judge(Learning learning, Simulator& simulator, Environment* environment) {
  const PlanOptions planning = scenario_.plan_options();
  const World& world = question_.built.world;
  const Learned& learned = learning.learned;
  Answer answer = world.has_dynamics() ? solve(question_, scenario_, limits_, progress_)
                                       : sketch_from_counts(question_, planning.lambda, counts_, limits_, progress_);
  answer.warnings.insert(answer.warnings.end(), learned.warnings.begin(), learned.warnings.end());
  progress_.begin("Checking the learned policy");
  const Controller controller(learned.policy, question_.automaton, world.space);
  const ContinuousDynamics* system = question_.built.info->continuous_dynamics();
  const std::uint64_t seed = learning.options.seed;
  if (world.has_dynamics()) {
    learning.evaluation = evaluate_policy(world, question_.automaton, answer.plan.components(), learned.policy,
                                          {planning.lambda, planning.horizon}, limits_, progress_);
    qualify(learning.evaluation->score, "The learned policy's", answer);
    if (is_foreign_) {
      answer.warnings.push_back(
          {"The optimum and the policy's score are those of the scenario's own probabilities, which need not be those "
           "that the samples came from."});
    }
  } else if (environment != nullptr && planning.horizon) {
    learning.rollouts =
        roll_out(controller, question_.automaton, *environment, world.space, *planning.horizon, seed, progress_);
    if (!learning.rollouts)
      answer.warnings.push_back(
          {"The simulator cuts episodes off before the horizon, so the chance of being on track there was not "
           "measured."});
  } else if (source_ == SampleSource::simulator && planning.horizon) {
    learning.rollouts = roll_out(controller, question_.automaton, simulator, *planning.horizon, seed, progress_);
  } else if (system != nullptr) {
    learning.rollouts = roll_out(controller, question_.automaton, *system, usual_horizon(scenario_), seed, progress_);
    if (learned.certificate && learned.certificate->obstacle.empty()) {
      answer.warnings.push_back(
          {"The bounds are of the world that was sampled, where each step begins anywhere in its bin. "
           "Only the rollouts speak of the continuous one."});
    }
  }
  answer.learning = std::move(learning);
  return answer;
}

Survey LearningJob::new_survey() const {
  if (!discovery_) return {};
  Survey survey{discovery_->survey().states};
  const auto name_of = [&](Outcome start) { return question_.built.info->state_name(start.state); };
  for (const Outcome start : counts_.starts()) survey.starts[name_of(start)] = start.count;
  for (const Outcome start : at_hand_.starts()) survey.starts[name_of(start)] -= start.count;
  std::erase_if(survey.starts, [](const auto& start) { return start.second == 0; });
  return survey;
}

std::vector<Batch> LearningJob::batches() const {
  std::vector<Batch> all = scenario_.samples.batches();
  if (has_new_samples()) {
    all.push_back({scenario_.samples.next_id(scenario_.learning.seed),
                   source_,
                   name_new_counts(counts_, at_hand_, question_.built),
                   {},
                   new_survey()});
  }
  return all;
}

Answer learn(const Scenario& scenario, const Limits& limits, Progress& progress, const LearningJob::Observer& observe) {
  LearningJob job(scenario, SampleSource::world, limits, progress);
  return job.learn(*simulator_of(job.question().built, job.seed()), observe);
}

}  // namespace lcp
