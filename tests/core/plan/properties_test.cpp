#include <numeric>

#include "explain/run.hpp"
#include "helpers/brute_force.hpp"
#include "helpers/generators.hpp"
#include "helpers/testing.hpp"
#include "solve/scc_solvers.hpp"

namespace lcp::testing {

TEST_CASE("on a Markov chain, a task and its negation have probabilities that sum to 1") {
  Random random(1);
  int in_between = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    const std::string task = random_task(random, 2 + trial % 3);
    CAPTURE(task);
    const Table chain = random_table(random, {8, 1, 3});
    const double holds = solved(table_scenario(task, chain)).plan.optimum.probability;
    REQUIRE(holds + solved(table_scenario("!(" + task + ")", chain)).plan.optimum.probability == near(1));
    in_between += holds > 0 && holds < 1 ? 1 : 0;
  }
  CHECK(in_between > 150);
}

TEST_CASE("on tiny MDPs the planner agrees with trying every policy") {
  Random random(2);
  Progress progress;
  const std::vector<std::string> tasks = {"GF a", "F a",         "G a",         "a U b",
                                          "FG a", "GF a & GF b", "G(a -> F b)", "F a & G b"};
  int compared = 0;
  int in_between = 0;
  for (int trial = 0; trial < scaled(2500); ++trial) {
    CAPTURE(trial);
    const double lambda = std::vector{0.0, 1.0, 10.0}[random.below(3)];
    const Answer answer =
        solved(table_scenario(tasks[trial % tasks.size()], random_table(random, {5, 2, 2, {0, 1, 2, 7}}), lambda));
    const Product product = build_product(answer.built.world, answer.automaton, Extent::reachable, {}, progress);
    if (product.mdp.choice_count() > 11) continue;
    const BruteForceOptimum expected = try_every_policy(product, lambda);
    const Score& optimum = answer.plan.optimum;
    REQUIRE(optimum.probability == near(expected.probability));
    REQUIRE((optimum.costs ? optimum.costs->value : 0) == near(expected.value, 1e-7));
    ++compared;
    in_between += optimum.probability > 0 && optimum.probability < 1 ? 1 : 0;
  }
  CHECK(compared > scaled(1000));
  CHECK(in_between > scaled(50));
}

TEST_CASE("the evaluated policy attains the reported optimum, within the slack for laps") {
  Random random(3);
  int with_laps = 0;
  for (int trial = 0; trial < scaled(1500); ++trial) {
    const std::string task = trial % 4 == 0 ? "GF a & GF b & GF !c" : random_task(random, 3);
    CAPTURE(trial);
    CAPTURE(task);
    Scenario scenario = table_scenario(task, random_table(random, {4 + random.below(20), 3, 3, {0, 0.5, 1, 3, 20}}), 2);
    constexpr double slack = 0.01;
    scenario.planning.gain_slack = slack;
    const Answer answer = solved(scenario);
    const Score& optimum = answer.plan.optimum;
    const Score& attained = answer.plan.evaluation.score;
    REQUIRE(attained.probability == near(optimum.probability));
    REQUIRE(optimum.probability_error < 1e-9);
    REQUIRE(attained.costs.has_value() == (optimum.probability > 0));
    if (!attained.costs) continue;
    REQUIRE(optimum.costs->value_error <= 1e-8 * optimum.costs->value);
    REQUIRE(attained.costs->transient_cost == near(optimum.costs->transient_cost));
    REQUIRE(attained.costs->gain >= optimum.costs->gain - 1e-9);
    REQUIRE(attained.costs->gain <= optimum.costs->gain + slack + 1e-9);
    with_laps += attained.costs->gain > optimum.costs->gain + 1e-6 ? 1 : 0;
  }
  CHECK(with_laps > scaled(30));
}

TEST_CASE("value iteration and policy iteration agree within their bounds") {
  Random random(4);
  Progress progress;
  for (int trial = 0; trial < 200; ++trial) {
    const Objective objective = trial % 2 == 0 ? Objective::minimise : Objective::maximise;
    constexpr Index size = 30;
    Mdp scc;
    for (Index state = 0; state < size; ++state) {
      for (int choice = 0; choice < 3; ++choice) {
        const double exit = 0.2 + 0.3 * random.uniform();
        scc.add_transition((state + 1) % size, (1 - exit) / 2);
        scc.add_transition((state + 2 + random.below(size - 2)) % size, (1 - exit) / 2);
        scc.add_transition(size, exit);
        scc.end_choice(random.uniform());
      }
      scc.end_state();
    }
    scc.end_state();
    SccMdp reordered{std::vector<Index>(size), {scc, std::vector<Index>(scc.choice_count())}};
    std::iota(reordered.members.begin(), reordered.members.end(), 0);
    const SccSolution by_values = optimistic_value_iteration(reordered, objective, progress);
    const SccSolution by_policies = policy_iteration(scc, objective, first_choices(scc), progress);
    REQUIRE(by_values.error + by_policies.error < 2e-10);
    for (const Index state : indices(size)) {
      REQUIRE(std::abs(by_values.value[state] / by_policies.value[reordered.members[state]] - 1) <=
              by_values.error + by_policies.error);
    }
  }
}

TEST_CASE("simulated runs agree with the evaluation") {
  const Answer answer = solved(example("frozen-lake"));
  constexpr int runs = 2000;
  double successes = 0;
  double cost = 0;
  for (int seed = 0; seed < runs; ++seed) {
    for (const RunStep& step : simulate_run(answer.solution(), seed, 600)) {
      if (step.configuration.mode == Mode::travelling) continue;
      successes += 1;
      cost += step.cost;
      break;
    }
  }
  CHECK(successes / runs == near(answer.evaluation().score.probability, 0.04));
  CHECK(cost / successes == near(answer.evaluation().score.costs->transient_cost, 0.08));
}

}  // namespace lcp::testing
