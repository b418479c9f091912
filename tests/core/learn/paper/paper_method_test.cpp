#include "helpers/generators.hpp"
#include "helpers/testing.hpp"
#include "learn/paper/bernstein.hpp"
#include "solve/box_expectation.hpp"

namespace lcp::testing {
namespace {

Scenario with_budget(Scenario scenario, std::optional<std::uint64_t> per_pair, std::uint64_t seed = 1) {
  scenario.learning.samples_per_pair = per_pair;
  scenario.learning.seed = seed;
  scenario.learning.method = Method::paper;
  return scenario;
}

/// Rung i rests at cost `count - i`, or moves on at cost 1.
Table ladder(Index count) {
  Table table{{}, {{0, 1}}};
  for (const Index rung : indices(count)) {
    table.states.push_back(
        {"",
         {"ok"},
         {{"rest", static_cast<double>(count - rung), {{rung, 1}}}, {"on", 1, {{std::min(rung + 1, count - 1), 1}}}}});
  }
  return table;
}

}  // namespace

TEST_CASE("the inner minimum is the best corner of the box") {
  Random random(1);
  Mdp mdp;
  for (const Index target : indices(3)) mdp.add_transition(target, 1.0 / 3);
  mdp.end_choice(0);
  for (int trial = 0; trial < 300; ++trial) {
    Boxes boxes;
    Values values;
    for (int successor = 0; successor < 3; ++successor) {
      boxes.lower.push_back(random.uniform() / 3);
      boxes.upper.push_back(1.0 / 3 + random.uniform() / 2);
      values.push_back(random.uniform());
    }
    // At a corner, two probabilities are at a bound and the third takes the rest.
    double least = infinity;
    double most = 0;
    for (const Index corner : indices(12)) {
      const Index free = corner / 4;
      const Index one = (free + 1) % 3;
      const Index other = (free + 2) % 3;
      const double p = (corner % 2 == 0 ? boxes.lower : boxes.upper)[one];
      const double q = (corner % 4 < 2 ? boxes.lower : boxes.upper)[other];
      if (1 - p - q < boxes.lower[free] || 1 - p - q > boxes.upper[free]) continue;
      const double expectation = p * values[one] + q * values[other] + (1 - p - q) * values[free];
      least = std::min(least, expectation);
      most = std::max(most, expectation);
    }
    REQUIRE(BoxExpectation(mdp, boxes, Objective::minimise)(0, values) == near(least));
    REQUIRE(BoxExpectation(mdp, boxes, Objective::maximise)(0, values) == near(most));
  }
}

TEST_CASE("the Bernstein bounds are the paper's") {
  const Bernstein bounds(solved(example("safe-delivery")).built.world.space, 0.1);  // |S| = 4, |A| = 2
  const double xi = std::log(4 * 100 * 100 * 32 / 0.1) / 99;
  CHECK(bounds.radius(0.2, 100) == near(std::sqrt(2 * 0.2 * 0.8 * xi) + 7 * xi / 3));
  CHECK(bounds.samples_for_support(0.5) == std::ceil(10 * std::log(100 * 32 / (0.25 * 0.1))));
  for (const double radius : {0.5, 1e-2, 1e-6, 1e-20}) {
    CHECK(bounds.largest_radius(bounds.samples_for(radius)) < radius);
    CHECK(bounds.largest_radius(bounds.samples_for(radius) / 4) > radius);
  }
}

TEST_CASE("a beta so small that the theorem's samples overflow still gives a policy") {
  Scenario scenario = with_budget(example("frozen-lake"), 20);
  const Bernstein bounds(solved(scenario).built.world.space, 0.1);
  for (const double beta : {1e-150, 1e-200, 1e-305, 5e-324}) {
    CAPTURE(beta);
    REQUIRE(bounds.largest_radius(bounds.samples_for_support(beta)) < 1e-70);
    scenario.learning.beta = beta;
    const Answer answer = learned(scenario);
    CHECK(answer.learning->learned.samples > 0);
    CHECK_FALSE(answer.learning->learned.schedule->drawn);
  }
}

TEST_CASE("eleven samples a pair solve Pacman") {
  Scenario scenario = example("pacman");
  scenario.planning.horizon = 100;
  for (const Index seed : indices(3)) {
    const Answer answer = learned(with_budget(scenario, 11, seed));
    CHECK(answer.learning->learned.samples == 11 * 5 * 1452);
    CHECK(answer.evaluation().success_within_horizon > 0.9);
    CHECK_FALSE(answer.learning->learned.schedule->drawn);
  }
}

TEST_CASE("the learner knows only what it has drawn") {
  double worst = 1;
  for (const Index seed : indices(10)) {
    worst = std::min(worst, learned(with_budget(example("frozen-lake"), 1, seed)).evaluation().score.probability);
  }
  CHECK(worst < 0.3);
  CHECK(learned(with_budget(example("frozen-lake"), 1'000'000'000)).evaluation().score.probability > 14.0 / 17 - 0.1);
}

TEST_CASE("a budget in all is never exceeded, even if some pairs get nothing") {
  for (const std::uint64_t budget : {1, 7, 64, 1000}) {
    Scenario scenario = with_budget(example("frozen-lake"), std::nullopt);
    scenario.learning.samples = budget;
    CHECK(learned(scenario).learning->learned.samples == budget);
  }
}

TEST_CASE("without a budget the theorem's schedule is drawn, or refused with its size") {
  const Answer answer = learned(with_budget(example("safe-delivery"), std::nullopt));
  const Learned& result = answer.learning->learned;
  CHECK(result.schedule->drawn);
  CHECK(static_cast<double>(result.samples) == result.schedule->total);
  CHECK(result.schedule->transient > 1e12);
  CHECK(answer.evaluation().score.costs->value == 1);
  CHECK(
      mentions(refusal<LimitError>([] { learned(with_budget(example("pacman"), std::nullopt)); }).message, "asks for"));
}

TEST_CASE("with plenty of samples the policy is within the tolerances on random MDPs") {
  Random random(2);
  const std::vector<std::string> tasks = {"GF a & GF b", "F a & G b", "FG a | FG b", "a U b", "G(a -> F b)"};
  for (int trial = 0; trial < 200; ++trial) {
    CAPTURE(trial);
    Scenario scenario =
        with_budget(table_scenario(tasks[trial % tasks.size()], random_table(random, {6, 3, 2, {1, 2, 5}}), 3),
                    1'000'000'000'000, trial);
    scenario.learning.epsilon_value = 0.5;
    scenario.learning.epsilon_probability = 0.01;
    const Answer answer = learned(scenario);
    const Score& best = answer.plan.optimum;
    REQUIRE(answer.evaluation().score.probability >= best.probability - 0.01);
    if (best.probability == 1) REQUIRE(answer.evaluation().score.costs->value <= best.costs->value + 0.5);
  }
}

TEST_CASE("a few components that block are passed through, and many get a warning") {
  const Answer few = learned(with_budget(table_scenario("GF ok", ladder(4), 10), 5));
  CHECK(few.evaluation().score.costs->value == 13);
  CHECK(few.warnings.empty());
  const Answer many = learned(with_budget(table_scenario("GF ok", ladder(20), 10), 5));
  CHECK(many.evaluation().score.costs->value == 200);
  CHECK(mentions(many.warnings.at(0).message, "subsets"));
}

TEST_CASE("a false beta is noticed, also when a transition shows up late") {
  const Table table{{{"s", {}, {{"risky", 1, {{1, 1 - 1e-6}, {2, 1e-6}}}}},
                     {"goal", {"goal"}, {{"rest", 1, {{1, 1}}}}},
                     {"pit", {}, {{"rest", 1, {{2, 1}}}}}},
                    {{0, 1}}};
  Scenario scenario = with_budget(table_scenario("F goal", table), 10'000'000'000);
  scenario.learning.beta = 0.3;
  CHECK(mentions(learned(scenario).warnings.at(0).message, "rarer than beta"));
}

TEST_CASE("free steps do not tempt the learner to wait for ever") {
  const Table table{
      {{"s", {}, {{"wait", 0, {{0, 1}}}, {"go", 1, {{1, 1}}}}}, {"goal", {"goal"}, {{"rest", 0, {{1, 1}}}}}}, {{0, 1}}};
  const Answer answer = learned(with_budget(table_scenario("F goal", table), 10));
  CHECK(answer.evaluation().score.probability == 1);
  CHECK(mentions(answer.warnings.at(0).message, "positive costs"));
}

}  // namespace lcp::testing
