#include "session/adoption.hpp"

#include "formats/prism/model_writers.hpp"
#include "helpers/generators.hpp"
#include "helpers/testing.hpp"
#include "plan/behaviour.hpp"

namespace lcp::testing {
namespace {

Answer moved(const Scenario& made_for, const Scenario& scored_on) {
  Progress progress;
  return adopt_policy(make_portable(solved(made_for)), scored_on, {}, progress);
}

/// From the bridge, a step may slip into lava, and from there one gets to the goal or stays for good.
Scenario bridge(const std::string& task, double slip) {
  Table table{{{"bridge", {}, {{"cross", 1, {{1, 1 - slip}, {2, slip}}}}},
               {"goal", {"goal"}, {{"rest", 1, {{1, 1}}}}},
               {"lava", {"lava"}, {{"climb", 4, {{1, 0.5}, {3, 0.5}}}}},
               {"deep", {"lava"}, {{"rest", 1, {{3, 1}}}}}},
              {{0, 1}}};
  if (slip == 0) table.states[0].actions[0].outcomes.pop_back();
  return table_scenario(task, table);
}

}  // namespace

TEST_CASE("a policy's word that it has settled counts only where it is true") {
  const auto world = [](double leak) {
    return table_scenario("G !pit", {{{"home", {}, {{"cheap", 2, {{1, 1}}}, {"dear", 100, {{2, 1}}}}},
                                      {"park", {}, {{"stay", 1, {{1, 1}}}, {"jump", 1, {{3, 1}}}}},
                                      {"yard", {}, {{"stay", 1, {{2, 1}}}, {"back", 1, {{0, 1 - leak}, {3, leak}}}}},
                                      {"pit", {"pit"}, {{"stay", 1, {{3, 1}}}}}},
                                     {{0, 1}}});
  };
  CHECK(moved(world(0), world(0)).evaluation().score.costs->value == 1);
  const Answer leaking = moved(world(0), world(0.01));
  CHECK(leaking.evaluation().score.costs->value == 101);
  CHECK(leaking.plan.optimum.costs->value == 3);
}

TEST_CASE("a saved policy is scored where a label has come within reach") {
  struct Case {
    const char* task;
    double chance;
    double weighted_cost;
  };
  for (const Case& expected : {Case{"!lava U goal", 0.8, 0.8},
                               {"F goal & G !lava", 0.8, 0.8},
                               {"FG !lava", 0.9, 1.3},
                               {"G(lava -> F goal)", 0.9, 1.3},
                               {"F lava", 0.2, 0.2},
                               {"GF goal | FG lava", 1, 1.8}}) {
    CAPTURE(expected.task);
    const Answer answer = moved(bridge(expected.task, 0), bridge(expected.task, 0.2));
    const Score& score = answer.evaluation().score;
    CHECK(score.probability == near(expected.chance));
    CHECK(score.probability * score.costs->transient_cost == near(expected.weighted_cost));
    CHECK(mentions(answer.warnings.at(0).message, "{lava}"));
  }
}

TEST_CASE("in a world without choices, a policy from anywhere scores the optimum") {
  Random random(1);
  Progress progress;
  int with_own_memory = 0;
  int misled = 0;
  for (int trial = 0; trial < 300; ++trial) {
    const std::string task = random_task(random, 3);
    CAPTURE(task);
    const Answer answer = moved(table_scenario(task, random_table(random, {3, 1, 2})),
                                table_scenario(task, random_table(random, {7, 1, 3, {0, 1, 4}})));
    if (!answer.adopted->memory) continue;
    const Score& best = answer.plan.optimum;
    REQUIRE(answer.evaluation().score.probability == near(best.probability));
    if (best.costs) REQUIRE(answer.evaluation().score.costs->value == near(best.costs->value, 1e-7));
    ++with_own_memory;
    if (answer.adopted->memory_tells_success) continue;
    REQUIRE(mentions(refusal([&] { write_chain_as_prism(answer, {}, progress); }).message, "would mislead"));
    ++misled;
  }
  CHECK(with_own_memory > 50);
  CHECK(misled > 5);
}

TEST_CASE("an optimal policy scores the same by its behaviour as by its own automaton") {
  Random random(2);
  Progress progress;
  for (int trial = 0; trial < 300; ++trial) {
    const std::string task = random_task(random, 3);
    CAPTURE(task);
    const Answer answer = solved(table_scenario(task, random_table(random, {7, 3, 2, {0, 1, 4}})));
    const Score watched = evaluate_behaviour(answer.built.world, answer.automaton, answer.plan.components(),
                                             answer.policy(), answer.automaton, {}, {}, progress)
                              .score;
    const Score& own = answer.evaluation().score;
    REQUIRE(watched.probability == near(own.probability));
    if (own.costs) REQUIRE(watched.costs->value == near(own.costs->value, 1e-7));
  }
}

}  // namespace lcp::testing
