#include "helpers/generators.hpp"
#include "helpers/lasso.hpp"
#include "helpers/testing.hpp"
#include "ltl/parser.hpp"
#include "session/adoption.hpp"

namespace lcp::testing {
namespace {

/// No whole automaton fits, so the world guides every one.
constexpr Limits only_guided{.automaton_states = 0};

Answer solved_guided(const Scenario& scenario) {
  Progress progress;
  return solve(scenario, only_guided, progress);
}

Table table_of_lasso(const Lasso& word) {
  Table table{{}, {{0, 1}}};
  for (const Index position : indices_of(word.letters)) {
    Table::State state{"s" + std::to_string(position), {}, {{"go", 1, {{word.next(position), 1}}}}};
    for (const Index atom : indices(3)) {
      if (((word.letters[position] >> atom) & 1U) != 0) state.labels.emplace_back(1, static_cast<char>('a' + atom));
    }
    table.states.push_back(state);
  }
  table.states.push_back({"unreachable", {"a", "b", "c"}, {{"rest", 1, {{count_of(word.letters), 1}}}}});
  return table;
}

Scenario four_corners(const std::string& task) {
  return grid_scenario(task, R"("map": ["a.......b", ".........", "....S....", ".........", "d.......c"],
      "tiles": {"a": {"labels": ["a"]}, "b": {"labels": ["b"]}, "c": {"labels": ["c"]}, "d": {"labels": ["d"]}})");
}

}  // namespace

TEST_CASE("in a world of one run, the guided automaton agrees with LTL's semantics") {
  Random random(1);
  int satisfied = 0;
  for (int trial = 0; trial < scaled(2000); ++trial) {
    const std::string task = trial % 3 == 0 ? random_task(random, 3) : random_timed_task(random, 2 + trial % 2);
    CAPTURE(task);
    const Lasso word = random_lasso(random);
    const bool holds = satisfies(word, parse_task(task));
    REQUIRE(solved_guided(table_scenario(task, table_of_lasso(word))).plan.optimum.probability == (holds ? 1 : 0));
    satisfied += holds ? 1 : 0;
  }
  CHECK(satisfied > scaled(500));
  CHECK(satisfied < scaled(1500));
}

TEST_CASE("the guided automaton gives the whole one's best chance and cost per step") {
  constexpr double only_gain_counts = 1e9;
  Random random(2);
  int in_between = 0;
  for (int trial = 0; trial < scaled(1300); ++trial) {
    std::string task = random_timed_task(random, 2);
    if (trial % 3 == 0) task.insert(0, "(").append(") & GF a & GF !b & ").append(trial % 2 == 0 ? "GF c" : "FG(a | c)");
    CAPTURE(task);
    const Scenario scenario = table_scenario(task, random_table(random, {7, 2, 2, {1, 2, 7}}), only_gain_counts);
    const Score whole = solved(scenario).plan.optimum;
    const Plan guided = solved_guided(scenario).plan;
    REQUIRE(guided.optimum.probability == near(whole.probability));
    REQUIRE(guided.evaluation.score.probability == near(whole.probability));
    if (whole.costs) REQUIRE(guided.optimum.costs->gain == near(whole.costs->gain, 1e-5));
    in_between += whole.probability > 0 && whole.probability < 1 ? 1 : 0;
  }
  CHECK(in_between > scaled(50));
}

TEST_CASE("a guided state is finished only if no word at all breaks the task") {
  const auto finishes = [](const std::string& task) {
    const Automaton automaton = solved_guided(table_scenario(task, table_of_lasso({{1}, 0}))).automaton;
    return std::any_of(automaton.states.begin(), automaton.states.end(),
                       [](const auto& state) { return state.finished; });
  };
  CHECK(finishes("G<=5 a"));
  CHECK(finishes("G(F<=5 b | G<=5 !b)"));
  CHECK(!finishes("G F<=5 a"));
  CHECK(!finishes("G(b -> F<=5 c)"));
}

TEST_CASE("a policy with a guided automaton is scored in another world by what it does") {
  const auto world = [](double delay) {
    Table table{{{"start", {}, {{"go", 1, {{2, 1 - delay}, {1, delay}}}}},
                 {"detour", {}, {{"go", 1, {{2, 0.5}, {1, 0.5}}}}},
                 {"goal", {"a"}, {{"rest", 1, {{2, 1}}}}}},
                {{0, 1}}};
    if (delay == 0) table.states[0].actions[0].outcomes.pop_back();
    return table_scenario("G F<=3 a", table);
  };
  Progress progress;
  const PortablePolicy policy = make_portable(solved_guided(world(0)));
  for (const Limits& limits : {Limits(), only_guided})
    CHECK(adopt_policy(policy, world(0.5), limits, progress).evaluation().score.probability == near(0.875));
}

TEST_CASE("a learner gets a guided automaton only if it is told the graph") {
  Scenario scenario = table_scenario("F<=3 b", table_of_lasso({{1, 2}, 0}));
  Progress progress;
  CHECK_THROWS_AS(learn(scenario, only_guided, progress), LimitError);
  scenario.learning.known = Known::graph;
  CHECK(learn(scenario, only_guided, progress).evaluation().score.probability == 1);
}

TEST_CASE("four deadlines are planned for, though their whole automaton is past the limit") {
  const Answer answer = solved(four_corners("G F<=23 a & G F<=23 b & G F<=23 c & G F<=23 d"));
  CHECK(answer.plan.optimum.probability == 1);
  CHECK(solved(four_corners("G F<=22 a & G F<=23 b & G F<=23 c & G F<=23 d")).plan.optimum.probability == 0);
}

TEST_CASE("a guided automaton past a limit is refused") {
  const Scenario scenario = four_corners("G F<=40 a & G F<=40 b & G F<=40 c");
  const auto refused = [&](const Limits& limits) {
    Progress progress;
    return refusal<LimitError>([&] { solve(scenario, limits, progress); }).message;
  };
  CHECK(mentions(refused({.automaton_states = 500, .reached_automaton_states = 500}), "that this world can reach"));
  CHECK(mentions(refused({.states = 500, .automaton_states = 500}), "The product"));
}

}  // namespace lcp::testing
