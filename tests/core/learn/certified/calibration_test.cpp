#include <cstdlib>
#include <iostream>

#include "helpers/hard_worlds.hpp"
#include "helpers/refereeing.hpp"
#include "helpers/stepped_world.hpp"
#include "helpers/testing.hpp"
#include "support/text.hpp"
#include "worlds/simulator/simulator_world.hpp"

namespace lcp::testing {
namespace {

constexpr double delta = 0.01;
constexpr double epsilon_probability = 0.05;
constexpr double epsilon_value = 0.5;

/// What the learner may do and is told.
struct Setting {
  std::string name;
  Access access = Access::any_state;
  Known known = Known::beta;
  bool is_chance_alone = false;
  bool is_stranger = false;  ///< Not even the states and the start are known.
  bool lacks_beta = false;
};

const std::vector<Setting>& settings() {
  static const std::vector<Setting> all = {
      {.name = "beta"},
      {.name = "graph", .known = Known::graph},
      {.name = "rules", .known = Known::rules},
      {.name = "chance alone", .is_chance_alone = true},
      {.name = "episodes", .access = Access::episodes},
      {.name = "episodes with rules", .access = Access::episodes, .known = Known::rules},
      {.name = "discovery", .access = Access::episodes, .is_stranger = true},
      {.name = "discovery without beta",
       .access = Access::episodes,
       .is_chance_alone = true,
       .is_stranger = true,
       .lacks_beta = true}};
  return all;
}

/// A certificate, and the policy that it is about.
struct Claim {
  Certificate proof;
  std::string policy;
};

struct Run {
  referee::World world;
  std::vector<Claim> claims = {};   ///< After every round, since the bounds must hold whenever one stops.
  std::optional<Score> shown = {};  ///< To the user, where the program knows the true dynamics.
};

double rarest_step(const referee::World& world) {
  double rarest = 1;
  for (const auto& start : world.start) rarest = std::min(rarest, start.second);
  for (const referee::World::State& state : world.states) {
    for (const referee::World::Action& action : state.actions) {
      for (const auto& step : action.to) rarest = std::min(rarest, step.second);
    }
  }
  return rarest;
}

Run run_learner(Scenario scenario, const Setting& setting, Index seed, Random& random) {
  const std::uint64_t ample = setting.access == Access::episodes ? 200'000 : 100'000'000;
  const std::uint64_t budget = std::array<std::uint64_t, 4>{40, 300, 30'000, ample}[seed % 4];
  scenario.learning = {.samples = budget,
                       .seed = seed,
                       .epsilon_probability = epsilon_probability,
                       .epsilon_value = epsilon_value,
                       .delta = delta,
                       .access = setting.access,
                       .known = setting.known};
  if (setting.is_chance_alone) scenario.learning.epsilon_value = infinity;
  Progress progress;
  Run run{for_referee(pose(scenario, {}, progress).built)};
  const auto note = [&](const Question& question, const Counts&, const Learned& round) {
    run.claims.push_back({round.certificate.value(), exported(question, round.policy)});
  };
  const auto discover = [&] {
    run.world = as_a_stranger(run.world, random);
    scenario.world = std::make_shared<SimulatorWorld>();
    if (!setting.lacks_beta) scenario.learning.beta = rarest_step(run.world);
    LearningJob job(scenario, SampleSource::simulator, {}, progress);
    SteppedWorld environment(run.world, job, random.below(3) == 0 ? 20 : none);
    return job.learn(environment, note);
  };
  const Answer answer = setting.is_stranger ? discover() : learn(scenario, {}, progress, note);
  REQUIRE(answer.learning->learned.samples <= budget);
  run.claims.push_back({answer.learning->learned.certificate.value(), exported(answer, answer.policy())});
  if (!setting.is_stranger) run.shown = answer.evaluation().score;
  return run;
}

bool holds(Interval bounds, double truth) {
  const double referees_error = 1e-9 * truth + 1e-12;
  return bounds.lower <= truth + referees_error && truth - referees_error <= bounds.upper;
}

struct Tallies {
  int runs = 0;
  int missed = 0;
  int certified = 0;
  int wrongly_certified = 0;
  int wrongly_scored = 0;
  int below_optimum = 0;  ///< Policies of the best chance with a value below V*.
};

void judge(const Run& run, const Setting& setting, double lambda, Tallies& tallies) {
  const auto& [world, claims, shown] = run;
  const referee::Optimum best = referee::optimum(world, claims[0].policy, lambda);
  bool missed = false;
  referee::Score policy;
  for (const Index round : indices_of(claims)) {
    if (round == 0 || claims[round].policy != claims[round - 1].policy)
      policy = referee::score(world, claims[round].policy, lambda);
    const Certificate& proof = claims[round].proof;
    missed = missed || !proof.obstacle.empty() || !holds(proof.max_probability, best.probability) ||
             !holds(proof.optimal_value, best.value) || !holds(proof.policy_probability, policy.probability) ||
             !holds(proof.policy_value, policy.value);
    if (policy.probability >= best.probability * (1 - 1e-12) && !holds({best.value, infinity}, policy.value))
      ++tallies.below_optimum;
  }
  const bool is_good = policy.probability >= best.probability - epsilon_probability &&
                       (setting.is_chance_alone || policy.value <= best.value + epsilon_value);
  if (missed) MESSAGE("A bound missed, as it may in a share delta of runs.");
  ++tallies.runs;
  tallies.missed += missed ? 1 : 0;
  tallies.certified += claims.back().proof.met ? 1 : 0;
  tallies.wrongly_certified += claims.back().proof.met && !is_good ? 1 : 0;
  tallies.wrongly_scored += !shown || agree(*shown, policy) ? 0 : 1;
}

void calibrate(const Setting& setting, const Family& family, Index runs, Tallies& tallies) {
  const Tallies before = tallies;
  for (const Index seed : indices(runs)) {
    Random random(seed);
    const std::string text = family.scenario(random);
    CAPTURE(text);
    CAPTURE(seed);
    const Scenario scenario = scenario_from(text);
    judge(run_learner(scenario, setting, seed, random), setting, scenario.planning.lambda, tallies);
  }
  // The guarantee is for each world, so it must hold in each family and not just on average.
  CHECK(tallies.missed - before.missed <= delta * runs);
}

}  // namespace

TEST_CASE(
    "calibration: in every setting and family, the bounds miss the referee's truth in at most a share delta of runs") {
  const char* const wanted = std::getenv("LCP_CALIBRATION_RUNS");
  const char* const only = std::getenv("LCP_CALIBRATION_SETTING");
  const Index runs_each = (wanted != nullptr   ? std::stoi(wanted)
                           : LCP_SANITIZE != 0 ? 30
                                               : 80) /
                          count_of(hard_families());
  std::vector<std::vector<std::string>> table = {
      {"setting", "runs", "missed", "certified", "wrongly", "wrong score", "below V*"}};
  for (const Setting& setting : settings()) {
    if (only != nullptr && setting.name != only) continue;
    CAPTURE(setting.name);
    Tallies tallies;
    for (const Family& family : hard_families()) {
      CAPTURE(family.name);
      calibrate(setting, family, runs_each, tallies);
    }
    CHECK(tallies.wrongly_certified <= tallies.missed);
    CHECK(tallies.wrongly_scored == 0);
    CHECK(tallies.below_optimum == 0);
    CHECK(tallies.certified > tallies.runs / 10);
    table.push_back({setting.name});
    for (const int count : {tallies.runs, tallies.missed, tallies.certified, tallies.wrongly_certified,
                            tallies.wrongly_scored, tallies.below_optimum})
      table.back().push_back(std::to_string(count));
  }
  REQUIRE(table.size() > 1);
  if (wanted != nullptr) std::cout << aligned(table);
}

}  // namespace lcp::testing
