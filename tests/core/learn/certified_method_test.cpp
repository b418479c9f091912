#include "helpers/testing.hpp"
#include "session/trials.hpp"
#include "support/portable_math.hpp"

namespace lcp::testing {
namespace {

Certificate proof_of(const Answer& answer) { return answer.learning->learned.certificate.value(); }

double success(const Scenario& scenario, Trial trial) {
  Progress progress;
  return run_trial(pose(scenario, {}, progress), scenario, trial, {}, progress).success_within_horizon;
}

}  // namespace

TEST_CASE("a confidence sequence keeps the truth however often one looks") {
  Random random(1);
  constexpr int paths = 300;
  int escapes = 0;
  for (int path = 0; path < paths; ++path) {
    const double truth = path % 2 == 0 ? 0.5 : 0.02;
    double hits = 0;
    bool escaped = false;
    for (int samples = 1; samples <= 300; ++samples) {
      hits += random.uniform() < truth ? 1 : 0;
      const Interval interval = confidence_sequence(hits, samples, portable_log(5));
      escaped = escaped || truth < interval.lower || truth > interval.upper;
    }
    escapes += escaped ? 1 : 0;
  }
  CHECK(escapes > 0);
  CHECK(escapes <= paths / 5);
  const Interval narrow = confidence_sequence(3e14, 1e15, 5);
  CHECK(narrow.upper - narrow.lower == doctest::Approx(2e-7).epsilon(0.1).scale(0));
}

TEST_CASE("tasks that never end, and chances below 1, are certified") {
  for (const char* name : {"safe-delivery", "frozen-lake", "patrol", "where-to-settle", "response", "windy-cliff"}) {
    CAPTURE(name);
    const Answer answer = learned(example(name));
    const Certificate proof = proof_of(answer);
    CHECK(proof.met);
    CHECK(proof.policy_probability.lower <= answer.evaluation().score.probability);
    CHECK(proof.optimal_value.upper >= answer.plan.optimum.costs->value);
    CHECK(proof.optimal_value.upper < infinity);
    CHECK(answer.learning->learned.schedule->total > 1000 * static_cast<double>(answer.learning->learned.samples));
  }
}

TEST_CASE("a tie in chance does not keep the cheaper way from being certified") {
  const Table table{{{"s", {}, {{"dear", 3, {{1, 0.8}, {2, 0.2}}}, {"cheap", 1, {{1, 0.8}, {2, 0.2}}}}},
                     {"goal", {"goal"}, {{"rest", 1, {{1, 1}}}}},
                     {"pit", {}, {{"rest", 1, {{2, 1}}}}}},
                    {{0, 1}}};
  Scenario scenario = table_scenario("F goal", table);
  for (const Index seed : indices(100)) {
    scenario.learning = {.samples = 10'000, .seed = seed, .epsilon_value = 0.5, .delta = 0.01};
    REQUIRE(proof_of(learned(scenario)).met);
  }
}

TEST_CASE("with no samples, or too few, the bounds say so") {
  Scenario scenario = example("pacman");
  for (const std::uint64_t budget : {0, 1, 500}) {
    scenario.learning.samples = budget;
    const Answer answer = learned(scenario);
    CHECK(answer.learning->learned.samples == budget);
    CHECK_FALSE(proof_of(answer).met);
    CHECK(proof_of(answer).policy_probability.lower == 0);
    CHECK(proof_of(answer).max_probability.upper == 1);
  }
}

TEST_CASE("samples that contradict beta void the certificate") {
  Scenario scenario = example("windy-cliff");
  scenario.learning.beta = 0.45;
  const Certificate proof = proof_of(learned(scenario));
  CHECK_FALSE(proof.met);
  CHECK(mentions(proof.obstacle, "contradict beta = 0.45"));
  CHECK(proof.policy_probability.lower == 0);
}

TEST_CASE("a third of the paper's samples solve Pacman") {
  CHECK(success(example("pacman"), {Method::certified, 22'000, 1}) > 0.9);
}

TEST_CASE("the mountain car follows the classic dynamics, and learns to swing without a certificate") {
  const Car pushed = drive({-0.5, 0}, Action{2});
  CHECK(pushed.velocity == near(0.001 - 0.0025 * std::cos(-1.5)));
  CHECK(pushed.position == near(-0.5 + pushed.velocity));
  CHECK(drive({-1.19, -0.05}, Action{0}).velocity == 0);

  const CarLegend bins({});
  Random random(1);
  for (const Index bin : indices(1024))
    REQUIRE(bins.bin_of(bins.draw_within(WorldState{bin}, random)) == WorldState{bin});
  CHECK_FALSE(bins.is_goal(bins.bin_of({0.499, 0.01})));

  CHECK(success(example("mountain-car"), {Method::certified, 100'000, 1}) > 0.9);
  const Answer answer = learned(example("mountain-car"));
  CHECK(answer.learning->rollouts->bounds.lower > 0.9);
  CHECK(mentions(proof_of(answer).obstacle, "No beta"));
  CHECK(mentions(refusal([] { solved(example("mountain-car")); }).message, "only be learned"));
}

TEST_CASE("the baselines learn where they get a signal, also through a jump, and shaping gives the car one") {
  CHECK(success(example("safe-delivery"), {Method::lcrl, 5000, 1}) == 0.5);
  CHECK(success(grid_scenario("FG g", R"("map": ["S..g"], "tiles": {"g": {"labels": ["g"]}})"),
                {Method::lcrl, 20'000, 1}) == 1);
  CHECK(success(example("mountain-car"), {Method::lcrl_shaped, 100'000, 1}) >
        success(example("mountain-car"), {Method::lcrl, 100'000, 1}));
}

}  // namespace lcp::testing
