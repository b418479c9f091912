#include "formats/hoa/hoa_reader.hpp"
#include "helpers/hard_worlds.hpp"
#include "helpers/testing.hpp"
#include "session/trials.hpp"
#include "support/portable_math.hpp"

namespace lcp::testing {
namespace {

Certificate proof_of(const Answer& answer) { return answer.learning->learned.certificate.value(); }

}  // namespace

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

TEST_CASE("pairs that beta pins down after a few draws do not leave the policy with their frequencies") {
  Scenario lake = example("frozen-lake-8x8");
  for (const Index seed : indices(scaled(3))) {
    lake.learning = {.samples = 100'000, .seed = seed};
    const Answer answer = learned(lake);
    CHECK(proof_of(answer).met);
    CHECK(answer.evaluation().score.costs->value < 121);
  }
}

TEST_CASE("a component that rests on a pair of unknown support is no free ride") {
  Scenario scenario = grid_scenario("G !lava", R"("map": ["#L", "Bi", "#L"],
    "tiles": {"B": {"start": true, "cost": 50}, "i": {"slip": 0.1}, "L": {"labels": ["lava"]}})");
  for (const Index seed : indices(20)) {
    scenario.learning = {.seed = seed, .delta = 0.001};
    const Certificate proof = proof_of(learned(scenario));
    REQUIRE(proof.met);
    REQUIRE(proof.optimal_value.lower >= 47);
  }
}

TEST_CASE("with more samples, the policy approaches the optimum") {
  for (const Family& family : hard_families()) {
    for (const Index seed : indices(scaled(6))) {
      Random random(2'000'000 + seed);
      const std::string text = family.scenario(random);
      CAPTURE(text);
      Scenario scenario = scenario_from(text);
      scenario.learning = {.epsilon_probability = 1e-3, .epsilon_value = 0.01, .delta = 1e-3};
      const Answer answer = learned(scenario);
      const Score& best = answer.plan.optimum;
      REQUIRE(proof_of(answer).met);
      REQUIRE(answer.evaluation().score.probability >= best.probability - 1e-3);
      if (best.costs) REQUIRE(answer.evaluation().score.costs->value <= best.costs->value + 0.01);
    }
  }
}

TEST_CASE("free steps do not keep the bounds on a large value apart") {
  Scenario scenario = table_scenario("F goal", {{{"wait", {}, {{"on", 0, {{0, 0.5}, {1, 0.5}}}}},
                                                 {"toll", {}, {{"pay", 1e6, {{2, 1}}}}},
                                                 {"goal", {"goal"}, {{"rest", 1, {{2, 1}}}}}},
                                                {{0, 1}}});
  scenario.learning.epsilon_value = 0.01;
  CHECK(proof_of(learned(scenario)).met);
}

TEST_CASE("a walk too slow for sweeps is certified") {
  constexpr Index length = 300;
  Table walk{{{"ruin", {}, {{"rest", 1, {{0, 1}}}}}}, {{length / 4, 1}}};
  for (Index place = 1; place < length; ++place)
    walk.states.push_back({std::to_string(place), {}, {{"bet", 1, {{place - 1, 0.5}, {place + 1, 0.5}}}}});
  walk.states.push_back({"rich", {"goal"}, {{"rest", 1, {{length, 1}}}}});
  Scenario scenario = table_scenario("F goal", walk);
  scenario.learning.delta = 1e-6;  // At 0.1, one seed in forty misses a successor, as the guarantee allows.
  const Answer answer = learned(scenario);
  const Certificate proof = proof_of(answer);
  CHECK(proof.met);
  CHECK(proof.max_probability.lower == near(0.25, 1e-5));
  CHECK(proof.max_probability.lower <= 0.25);
  CHECK(proof.optimal_value.lower <= answer.plan.optimum.costs->value);
}

TEST_CASE("where the bounds cannot close, learning stops early and says why, unless it has a budget to use") {
  const auto sticky = [](double exit) {
    return table_scenario("F goal", {{{"s", {}, {{"try", 1, {{0, 1 - 2 * exit}, {1, exit}, {2, exit}}}}},
                                      {"goal", {"goal"}, {{"rest", 1, {{1, 1}}}}},
                                      {"pit", {}, {{"rest", 1, {{2, 1}}}}}},
                                     {{0, 1}}});
  };
  Scenario scenario = sticky(5e-7);
  const Learned early = learned(scenario).learning->learned;
  CHECK(early.samples < 10'000'000'000);
  CHECK(mentions(early.warnings.at(0).message, "for so small an epsilon_value"));
  scenario.learning.samples = 1'000'000'000'000;
  CHECK(learned(scenario).learning->learned.samples == 1'000'000'000'000);
  CHECK(mentions(learned(sticky(1e-17)).warnings.back().message, "could stay unseen"));
}

TEST_CASE("with an automaton that may not be good for MDPs, nothing is claimed about the best chance") {
  // It must guess a coin two steps ahead, though every run satisfies its task.
  Scenario scenario = table_scenario("", {{{"s", {}, {{"go", 1, {{1, 1}}}}},
                                           {"m", {}, {{"go", 1, {{2, 0.5}, {3, 0.5}}}}},
                                           {"x", {"a"}, {{"rest", 1, {{2, 1}}}}},
                                           {"y", {"b"}, {{"rest", 1, {{3, 1}}}}}},
                                          {{0, 1}}});
  Warnings warnings;
  scenario.automaton = read_hoa(R"(HOA: v1 Start: 0 AP: 2 "a" "b" Acceptance: 1 Inf(0) --BODY-- State: 0 [t] 1 [t] 2
    State: 1 [!0&!1] 1 [0] 3 State: 2 [!0&!1] 2 [1] 3 State: 3 {0} [t] 3 --END--)",
                                "automaton", warnings);
  const Answer answer = learned(scenario);
  const Certificate proof = proof_of(answer);
  CHECK_FALSE(proof.met);
  CHECK(mentions(proof.obstacle, "good for MDPs"));
  CHECK(proof.max_probability.upper == 1);
  CHECK(proof.policy_probability.lower > 0.4);
  CHECK(answer.plan.optimum.probability == 0.5);
  CHECK(answer.plan.optimum.probability_error == 0.5);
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
  CHECK(success_in_trial(example("pacman"), {Method::certified, 22'000, 1}) > 0.9);
}

TEST_CASE("a small budget is not spent in a few large rounds") {
  double success = 0;
  for (const Index seed : {1, 2, 3, 4})
    success += success_in_trial(example("pacman"), {Method::certified, 11'000, seed}) / 4;
  CHECK(success > 0.55);
}

TEST_CASE("an unlucky first draw does not leave the only way untried while a hopeless policy is proved") {
  Scenario scenario = grid_scenario("F goal & G !hole", R"("map": [".h.", "S*g"],
    "tiles": {"h": {"labels": ["hole"], "trap": true}, "g": {"labels": ["goal"]}, "*": {"slip": 0.2}})");
  for (const Index seed : indices(10)) {
    scenario.learning = {.samples = 300, .seed = seed, .access = Access::episodes};
    CHECK(learned(scenario).evaluation().score.probability > 0);
  }
}

}  // namespace lcp::testing
