#include "formats/policy/policy_file.hpp"
#include "helpers/hard_worlds.hpp"
#include "helpers/refereeing.hpp"
#include "helpers/testing.hpp"
#include "session/adoption.hpp"

namespace lcp::testing {
namespace {

/// Calls `check` with so many scenarios of each family.
template <class Check>
void for_hard_scenarios(Index count, Check check) {
  for (const Family& family : hard_families()) {
    for (const Index seed : indices(count)) {
      Random random(1'000'000 + seed);
      const std::string text = family.scenario(random);
      CAPTURE(text);
      check(scenario_from(text), random);
    }
  }
}

/// Any rules at all, with components and claims to have settled that are made up.
Policy random_policy(const Answer& answer, Random& random) {
  Policy policy;
  const StateSpace& space = answer.built.world.space;
  for (const Index state : indices(space.state_count())) {
    for (const Index task : indices_of(answer.automaton.states)) {
      const auto action = [&] { return Action{random.below(space.pairs(WorldState{state}).size())}; };
      const std::vector<AutomatonState>& jumps = answer.automaton.states[task].jumps;
      const bool takes_jump = !jumps.empty() && random.below(2) == 0;
      policy.states.number({WorldState{state}, AutomatonState{task}});
      policy.rules.push_back({takes_jump ? jumps[random.below(count_of(jumps))] : AutomatonState::violated,
                              random.below(2) == 0, action(), true, random.below(2), action(), action(), 0.25});
    }
  }
  return policy;
}

}  // namespace

TEST_CASE("the referee gives the answers that can be worked out on paper") {
  referee::World world{{{{{"state", "\"home\""}}, {}, {{"cheap", 2, {{1, 0.5}, {3, 0.5}}}, {"dear", 100, {{2, 1}}}}},
                        {{{"state", "\"park\""}}, {}, {{"stay", 1, {{1, 1}}}}},
                        {{{"state", "\"yard\""}}, {}, {{"stay", 3, {{2, 1}}}, {"back", 1, {{0, 0.99}, {3, 0.01}}}}},
                        {{{"state", "\"pit\""}}, {"pit"}, {{"stay", 1, {{3, 1}}}}}},
                       {{0, 1}}};
  const auto resting = [](const std::string& action) {
    return R"({"labels": ["pit"], "letters": [[], ["pit"]],
      "automaton": [{"jumps": [], "edges": [{"to": 0, "accepting": true}, null]}],
      "states": [{"state": {"state": "home"}, "rules": [{"task": 0, "settles": true, "component": 0, "rest": ")" +
           action + R"("}]}]})";
  };
  const referee::Score cheap = referee::score(world, resting("cheap"), 2);
  CHECK(std::vector{cheap.probability, cheap.transient_cost, cheap.gain, cheap.value} ==
        std::vector{0.5, 2.0, 1.0, 2.0});
  CHECK(referee::score(world, resting("dear"), 2).value == 106);
  CHECK(referee::optimum(world, resting("cheap"), 2).value == 106);
  world.states[2].actions[1].to = {{0, 1}};
  CHECK(referee::score(world, resting("dear"), 2).value == 6);
  CHECK(referee::optimum(world, resting("cheap"), 2).value == 6);
}

TEST_CASE("the planner's optimum and its policy's score are the referee's") {
  int below_one = 0;
  for_hard_scenarios(150, [&](Scenario scenario, Random& random) {
    scenario.planning.papers_pace = random.below(5) == 0;
    const double lambda = scenario.planning.lambda;
    const Answer answer = solved(scenario);
    const referee::World world = for_referee(answer.built);
    const std::string policy = exported(answer, answer.policy());
    const referee::Optimum best = referee::optimum(world, policy, lambda);
    const referee::Score attained = referee::score(world, policy, lambda);
    const Costs costs = answer.plan.optimum.costs.value_or(Costs{});
    REQUIRE(answer.plan.optimum.probability == near(best.probability));
    REQUIRE(costs.value == near(best.value, 1e-7));
    REQUIRE(agree(answer.evaluation().score, attained));
    REQUIRE(attained.probability == near(best.probability));
    REQUIRE(attained.transient_cost == near(costs.transient_cost, 1e-7));
    if (!scenario.planning.papers_pace) REQUIRE(attained.gain <= 1.01 * costs.gain + 0.01);
    below_one += best.probability > 0 && best.probability < 1 ? 1 : 0;
  });
  CHECK(below_one > 100);
}

TEST_CASE("whatever a policy claims, it is scored as the referee does, and none of the best chance beats the optimum") {
  Progress progress;
  int of_best_chance = 0;
  for_hard_scenarios(scaled(60), [&](const Scenario& scenario, Random& random) {
    const double lambda = scenario.planning.lambda;
    const Answer answer = solved(scenario);
    const referee::World world = for_referee(answer.built);
    const Score& best = answer.plan.optimum;
    for (int trial = 0; trial < 4; ++trial) {
      const std::string policy = exported(answer, random_policy(answer, random));
      const referee::Score refereed = referee::score(world, policy, lambda);
      Warnings warnings;
      REQUIRE(
          agree(adopt_policy(read_policy_json(policy, warnings), scenario, {}, progress).evaluation().score, refereed));
      if (!best.costs || refereed.probability < best.probability * (1 - 1e-12)) continue;
      REQUIRE(refereed.value >= best.costs->value * (1 - 1e-7) - 1e-10);
      ++of_best_chance;
    }
  });
  CHECK(of_best_chance > scaled(200));
}

TEST_CASE("the policies of all four learners are scored as the referee does, and none beats the optimum") {
  std::array<int, method_names.size()> of_best_chance{};
  for_hard_scenarios(scaled(20), [&](Scenario scenario, Random& random) {
    for (const Index method : indices_of(method_names)) {
      CAPTURE(method_names[method]);
      scenario.learning = {Method{method}, random.below(2) == 0 ? 100 : 3000};
      const Answer answer = learned(scenario);
      const referee::World world = for_referee(answer.built);
      const std::string policy = exported(answer, answer.policy());
      const referee::Score refereed = referee::score(world, policy, scenario.planning.lambda);
      const referee::Optimum best = referee::optimum(world, policy, scenario.planning.lambda);
      REQUIRE(agree(answer.evaluation().score, refereed));
      REQUIRE(refereed.probability <= best.probability + 1e-12);
      if (best.probability == 0 || refereed.probability < best.probability * (1 - 1e-12)) continue;
      REQUIRE(refereed.value >= best.value * (1 - 1e-7) - 1e-10);
      ++of_best_chance[method];
    }
  });
  for (const int count : of_best_chance) CHECK(count > scaled(50));
}

}  // namespace lcp::testing
