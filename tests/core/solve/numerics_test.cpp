#include <cmath>

#include "helpers/testing.hpp"
#include "support/text.hpp"

namespace lcp::testing {
namespace {

constexpr Index goal = 0;
constexpr Index pit = 1;
constexpr Index first = 2;

/// A goal and a pit; the states added next begin at `first`, which is the start.
Table with_goal_and_pit() {
  return {{{"goal", {"goal"}, {{"rest", 1, {{goal, 1}}}}}, {"pit", {}, {{"rest", 1, {{pit, 1}}}}}}, {{first, 1}}};
}

Table::Action gamble(double chance, double cost = 1) { return {"gamble", cost, {{goal, chance}, {pit, 1 - chance}}}; }

/// Each rung is climbed with probability 1/2, and else the climber is back at `first`. Returns the lowest rung.
Index add_ladder(Table& table, Index height, const Table::Action& at_top) {
  const Index lowest = count_of(table.states);
  for (const Index rung : indices(height))
    table.states.push_back({"", {}, {{"climb", 1, {{first, 0.5}, {lowest + rung + 1, 0.5}}}}});
  table.states.push_back({"top", {}, {at_top}});
  return lowest;
}

/// A slippery square with goals a and b in two corners, and `tile` scattered over a share of the rest.
Scenario scattered(const std::string& spec, Index side, double share, const std::string& tile, bool stay) {
  Random random(2);
  std::vector<std::string> rows(side, std::string(side, '.'));
  for (std::string& row : rows)
    std::generate(row.begin(), row.end(), [&] { return random.uniform() < share ? '~' : '.'; });
  rows[side / 2][side / 2] = 'S';
  rows.front().front() = 'a';
  rows.back().back() = 'b';
  return grid_scenario(spec, R"("slip": 0.1, "tiles": {"a": {"labels": ["a"]}, "b": {"labels": ["b"]}, "~": )" + tile +
                                 R"(}, "stay": )" + (stay ? "true" : "false") + R"(, "map": [")" +
                                 join(rows, R"(",")") + R"("])");
}

Answer reach_goal(const Table& table) { return solved(table_scenario("F goal", table)); }

}  // namespace

TEST_CASE("a sticky state does not fool the solver") {
  Table table = with_goal_and_pit();
  table.states.push_back({"s", {}, {{"try", 1, {{first, 1 - 1e-12}, {goal, 0.25e-12}, {pit, 0.75e-12}}}}});
  const Answer answer = reach_goal(table);
  CHECK(answer.plan.optimum.probability == near(0.25, 1e-12));
  CHECK(answer.evaluation().score.costs->transient_cost == near(1e12));
}

TEST_CASE("a fair walk has its closed form, within the stated bounds") {
  constexpr Index length = 2000;
  Table table = with_goal_and_pit();
  for (Index step = 1; step < length; ++step) {
    table.states.push_back(
        {"", {}, {{"bet", 1, {{step == 1 ? pit : step, 0.5}, {step + 1 == length ? goal : step + 2, 0.5}}}}});
  }
  table.initial = {{501, 1}};
  const Answer answer = reach_goal(table);
  for (const Score& score : {answer.plan.optimum, answer.evaluation().score}) {
    CHECK(std::abs(score.probability - 0.25) <= score.probability_error);
    CHECK(score.probability_error < 1e-10);
    CHECK(std::abs(score.costs->value - 0.25 * ((2000.0 * 2000 - 500 * 500) / 3 + 1)) <= score.costs->value_error);
  }
}

TEST_CASE("Haddad and Monmege's chain is solved though it takes 2^200 steps") {
  Table table = with_goal_and_pit();
  table.states.emplace_back();
  const Index to_goal = add_ladder(table, 200, gamble(1));
  const Index to_pit = add_ladder(table, 200, gamble(0));
  table.states[first].actions = {{"choose", 1, {{to_goal, 0.7}, {to_pit, 0.3}}}};
  const Answer answer = reach_goal(table);
  CHECK(answer.evaluation().score.probability == near(0.7, 1e-12));
  CHECK(answer.plan.optimum.probability == near(0.7, 1e-12));
}

TEST_CASE("a gain too small to see in one step is found, or the bound admits it") {
  for (const Index height : {10, 30, 45, 55, 70, 120, 300}) {
    CAPTURE(height);
    Table table = with_goal_and_pit();
    table.states.emplace_back();
    const Index ladder = add_ladder(table, height, gamble(0.6));
    table.states[first].actions = {gamble(0.5), {"climb", 1, {{ladder, 1}}}};
    const Answer answer = reach_goal(table);
    const Score& optimum = answer.plan.optimum;
    CHECK(std::abs(optimum.probability - 0.6) <= optimum.probability_error);
    if (height <= 55) CHECK(optimum.probability == near(0.6));
    const bool exact = std::abs(answer.evaluation().score.probability - 0.6) < 1e-9;
    CHECK((exact || !answer.warnings.empty()));
  }
}

TEST_CASE("ties that add up to a real loss are tightened") {
  constexpr Index length = 2000;
  Table table = with_goal_and_pit();
  for (const Index step : indices(length)) {
    const Index next = first + step + 1;
    table.states.push_back({"", {}, {{"careless", 1, {{next, 1 - 5e-10}, {pit, 5e-10}}}, {"careful", 2, {{next, 1}}}}});
  }
  table.states.push_back({"end", {}, {gamble(0.5, 0)}});
  const Answer answer = reach_goal(table);
  CHECK(answer.evaluation().score.probability == near(0.5, 1e-12));
  CHECK(answer.plan.optimum.costs->transient_cost == near(2 * length));
}

TEST_CASE("sure success is never traded for a tiny risk") {
  Table table = with_goal_and_pit();
  table.states.push_back({"s", {}, {gamble(1 - 1e-13, 1), gamble(1, 1000)}});
  CHECK(reach_goal(table).evaluation().score.costs->transient_cost == 1000);
}

TEST_CASE("tiny probabilities are compared by their ratio") {
  Table table = with_goal_and_pit();
  table.states.push_back({"s", {}, {gamble(1e-30, 1), gamble(2e-30, 5)}});
  const Answer answer = reach_goal(table);
  CHECK(answer.evaluation().score.probability == 2e-30);
  CHECK(answer.plan.optimum.costs->transient_cost == near(5));
}

TEST_CASE("a probability too small for a double is not passed off as impossible") {
  Table table = with_goal_and_pit();
  for (const Index step : indices(400))
    table.states.push_back({"", {}, {{"go", 1, {{first + step + 1, 0.1}, {pit, 0.9}}}}});
  table.states.push_back({"end", {}, {gamble(1)}});
  const Answer answer = reach_goal(table);
  CHECK(answer.plan.optimum.probability_error > 0);
  REQUIRE(!answer.warnings.empty());
  CHECK(mentions(answer.warnings[0].message, "above 0"));
}

TEST_CASE("a cost too small to register does not make waiting look best") {
  Table table = with_goal_and_pit();
  table.states.push_back({"here", {}, {{"over", 1e-30, {{first + 1, 1}}}, gamble(1, 5)}});
  table.states.push_back({"there", {}, {{"back", 1e-30, {{first, 1}}}}});
  const Answer answer = reach_goal(table);
  CHECK(answer.evaluation().score.probability == 1);
  CHECK(answer.plan.optimum.costs->transient_cost == near(5));
}

TEST_CASE("a huge lambda does not blur the cost to get there") {
  Scenario scenario = example("pacman");
  scenario.planning.lambda = 1e15;
  CHECK(solved(scenario).plan.optimum.costs->transient_cost == near(9.2494078, 1e-8));
}

TEST_CASE("the least gain is found on a long periodic loop and between near ties") {
  constexpr Index length = 3000;
  Table ring{{}, {{0, 1}}};
  for (const Index step : indices(length))
    ring.states.push_back({"", {"ok"}, {{"on", step == 7 ? 1.0 + length : 1, {{(step + 1) % length, 1}}}}});
  ring.states[1500].actions.push_back({"rest", 2.000001, {{1500, 1}}});
  const Answer answer = solved(table_scenario("GF ok", ring));
  CHECK(std::abs(answer.plan.optimum.costs->gain - 2) <= answer.plan.optimum.costs->value_error);
  CHECK(answer.plan.optimum.costs->value_error < 1e-8);
  CHECK(answer.evaluation().score.costs->gain == near(2, 1e-12));
}

TEST_CASE("the bound is tight though the agent can linger for ages far from all holes") {
  const Answer answer = solved(scattered("F a & G !hole", 64, 0.15, R"({"labels": ["hole"], "trap": true})", true));
  CHECK(answer.plan.optimum.probability > 0);
  CHECK(answer.plan.optimum.probability < 1);
  CHECK(answer.plan.optimum.probability_error < 1e-8);
}

TEST_CASE("among many cheap pockets on ice, the gain is tight and the patrol still comes round") {
  const Answer answer = solved(scattered("GF a & GF b", 32, 0.3, R"({"cost": 0.5})", false));
  CHECK(answer.plan.optimum.costs->value_error < 1e-8);
  CHECK(answer.evaluation().score.costs->gain <= 1.0101 * answer.plan.optimum.costs->gain);
  CHECK(answer.evaluation().label_frequency[0] > 1e-5);
}

}  // namespace lcp::testing
