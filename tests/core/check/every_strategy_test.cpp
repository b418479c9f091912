#include <cmath>

#include "helpers/generators.hpp"
#include "helpers/testing.hpp"
#include "session/properties.hpp"

// The numbers here come from the table itself, by trying every memoryless strategy and by plain elimination.
namespace lcp::testing {
namespace {

using Choices = std::vector<std::size_t>;

bool carries(const Table& table, std::size_t state, const std::string& label) {
  const std::vector<std::string>& labels = table.states[state].labels;
  return std::count(labels.begin(), labels.end(), label) > 0;
}

/// The states from which the chain can get to a marked one, going on only from open states.
Mask leading_to(Mask marked, const Mask& open, const Table& table, const Choices& choices) {
  for (std::size_t round = 0; round < marked.size(); ++round) {
    for (std::size_t state = 0; state < marked.size(); ++state) {
      for (const auto outcome : table.states[state].actions[choices[state]].outcomes)
        marked[state] = marked[state] || (open[state] && marked[outcome.state]);
    }
  }
  return marked;
}

/// x = earned + P x in the open states, and x = earned in the others.
std::vector<double> fixed_point(const std::vector<double>& earned, const Mask& open, const Table& table,
                                const Choices& choices) {
  const std::size_t size = earned.size();
  std::vector<std::vector<long double>> rows(size, std::vector<long double>(size + 1));
  for (std::size_t state = 0; state < size; ++state) {
    rows[state][state] = 1;
    rows[state][size] = earned[state];
    for (const auto outcome : table.states[state].actions[choices[state]].outcomes)
      rows[state][outcome.state] -= open[state] ? outcome.probability : 0;
  }
  for (std::size_t pivot = 0; pivot < size; ++pivot) {
    for (std::size_t row = 0; row < size; ++row) {
      const long double factor = row == pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
      for (std::size_t column = 0; column <= size; ++column) rows[row][column] -= factor * rows[pivot][column];
    }
  }
  std::vector<double> solution;
  for (std::size_t state = 0; state < size; ++state)
    solution.push_back(static_cast<double>(rows[state][size] / rows[state][state]));
  return solution;
}

struct Range {
  double least = infinity;
  double most = 0;

  void add(double value) { *this = {std::min(least, value), std::max(most, value)}; }
};

struct Ranges {
  Range until;   ///< Of !b U a.
  Range reward;  ///< Until a.
};

Ranges try_every_strategy(const Table& table) {
  const std::size_t size = table.states.size();
  const std::size_t start = table.initial[0].state;
  Mask goal;
  Mask not_goal;
  Mask undecided;
  for (std::size_t state = 0; state < size; ++state) {
    goal.push_back(carries(table, state, "a"));
    not_goal.push_back(!goal[state]);
    undecided.push_back(!goal[state] && !carries(table, state, "b"));
  }
  Ranges ranges;
  for (Choices choices(size, 0);;) {
    Mask open = leading_to(goal, undecided, table, choices);
    for (std::size_t state = 0; state < size; ++state) open[state] = open[state] && undecided[state];
    ranges.until.add(fixed_point(indicator(goal), open, table, choices)[start]);

    Mask lost = leading_to(goal, not_goal, table, choices);
    lost.flip();
    const Mask may_miss = leading_to(lost, not_goal, table, choices);
    std::vector<double> costs;
    for (std::size_t state = 0; state < size; ++state) {
      open[state] = !goal[state] && !may_miss[state];
      costs.push_back(open[state] ? table.states[state].actions[choices[state]].cost : 0);
    }
    double reward = infinity;
    if (!may_miss[start]) reward = fixed_point(costs, open, table, choices)[start];
    ranges.reward.add(reward);

    std::size_t state = 0;
    for (; state < size && ++choices[state] == table.states[state].actions.size(); ++state) choices[state] = 0;
    if (state == size) return ranges;
  }
}

/// Of !b U[first, last] a, or of its negation.
double by_recursion(const Table& table, std::size_t state, int first, int last, bool maximises, bool is_negated) {
  if (first <= 0 && carries(table, state, "a")) return is_negated ? 0 : 1;
  if (last == 0 || carries(table, state, "b")) return is_negated ? 1 : 0;
  Range range;
  for (const auto& action : table.states[state].actions) {
    double sum = 0;
    for (const auto outcome : action.outcomes)
      sum += outcome.probability * by_recursion(table, outcome.state, first - 1, last - 1, maximises, is_negated);
    range.add(sum);
  }
  return maximises ? range.most : range.least;
}

Verdict verdict_on(const Table& table, const std::string& property) {
  Scenario scenario = table_scenario("", table);
  scenario.properties = {property};
  Progress progress;
  return check_properties(scenario, {}, progress).verdicts.at(0);
}

void require_value(const Table& table, const std::string& property, double truth) {
  CAPTURE(property);
  const auto number = std::get<Verdict::Number>(verdict_on(table, property).result);
  if (std::isinf(truth)) {
    REQUIRE(number.value == truth);
    return;
  }
  constexpr double own_rounding = 1e-14;
  REQUIRE(std::abs(number.value - truth) <= number.error + own_rounding * (1 + truth));
  REQUIRE(number.error <= 1e-8 * truth + own_rounding);
}

bool holds_on(const Table& table, const std::string& property) {
  return std::get<bool>(verdict_on(table, property).result);
}

}  // namespace

TEST_CASE("the least and the most of a chance and of a reward are those over all strategies, within the stated error") {
  Random random(1);
  int finite_spreads = 0;
  for (int trial = 0; trial < scaled(600); ++trial) {
    CAPTURE(trial);
    const Table table = random_table(random, {6, trial % 2 == 0 ? 2U : 3U, 3, {0, 0, 1, 2.5}});
    const auto [until, reward] = try_every_strategy(table);
    require_value(table, R"(Pmin=? [ !"b" U "a" ])", until.least);
    require_value(table, R"(Pmax=? [ !"b" U "a" ])", until.most);
    require_value(table, R"(Pmin=? [ !(!"b" U "a") ])", 1 - until.most);
    require_value(table, R"(Rmin=? [ F "a" ])", reward.least);
    require_value(table, R"(Rmax=? [ F "a" ])", reward.most);
    constexpr double rounding = 1e-13;
    REQUIRE(holds_on(table, R"(P>0 [ !"b" U "a" ])") == (until.least > rounding));
    REQUIRE(holds_on(table, R"(P>=1 [ !"b" U "a" ])") == (until.least > 1 - rounding));
    REQUIRE(holds_on(table, R"(P<0.4567 [ !"b" U "a" ])") == (until.most < 0.4567));
    REQUIRE(holds_on(table, R"(R<=3.4567 [ F "a" ])") == (reward.most <= 3.4567));
    finite_spreads += reward.least < reward.most && reward.most < infinity ? 1 : 0;

    // The policy behind each property attains it, by the separate evaluation.
    const auto attained = [&](const std::string& property) {
      return solved(table_scenario(property, table, 5)).evaluation().score;
    };
    REQUIRE(attained(R"(Pmin=? [ !"b" U "a" ])").probability == near(1 - until.least, 1e-7));
    for (const auto& entry : {std::pair{R"(Rmin=? [ F "a" ])", reward.least}, {R"(Rmax=? [ F "a" ])", reward.most}}) {
      const Score score = attained(entry.first);
      REQUIRE((score.probability == 1) == (entry.second < infinity));
      if (score.probability == 1) REQUIRE(score.costs->transient_cost == near(entry.second, 1e-7));
    }
  }
  CHECK(finite_spreads > scaled(30));
}

TEST_CASE("a chance within a step bound is that of plain recursion") {
  Random random(2);
  for (int trial = 0; trial < scaled(200); ++trial) {
    const Table table = random_table(random, {6, 2, 2});
    const int first = static_cast<int>(random.below(4));
    const int last = first + static_cast<int>(random.below(5));
    const bool maximises = trial % 2 == 0;
    const bool is_negated = trial % 3 == 0;
    const std::string path = join(
        {is_negated ? "[ !" : "[ ", R"((!"b" U[)", std::to_string(first), ",", std::to_string(last), R"(] "a") ])"},
        "");
    const double truth = by_recursion(table, table.initial[0].state, first, last, maximises, is_negated);
    require_value(table, (maximises ? "Pmax=? " : "Pmin=? ") + path, truth);
    REQUIRE(holds_on(table, (maximises ? "P<=0 " : "P>0 ") + path) == ((truth == 0) == maximises));
    REQUIRE(holds_on(table, (maximises ? "P<1 " : "P>=1 ") + path) == ((truth < 1 - 1e-13) == maximises));
  }
}

TEST_CASE("a bound in the thousands gives the closed form, with and without a policy") {
  const Table leak{{{"on", {"b"}, {{"slow", 1, {{0, 0.9999}, {1, 0.0001}}}, {"fast", 1, {{0, 0.999}, {1, 0.001}}}}},
                    {"off", {"a"}, {{"rest", 1, {{1, 1}}}}}},
                   {{0, 1}}};
  const auto value = [&](const std::string& property) {
    return std::get<Verdict::Number>(verdict_on(leak, property).result).value;
  };
  CHECK(value(R"(Pmin=? [ F<=5000 "a" ])") == near(1 - std::pow(0.9999, 5000)));
  CHECK(value(R"(Pmax=? [ G<5001 "b" ])") == near(std::pow(0.9999, 5000)));
  CHECK(value(R"(Pmin=? [ G<=200000 "b" ])") / std::pow(0.999, 200000) == near(1));
  CHECK_FALSE(holds_on(leak, R"(P>=1 [ F<=1000000 "a" ])"));
  CHECK(solved(table_scenario(R"(Pmax=? [ "b" U[1500,3000] "a" ])", leak)).evaluation().score.probability ==
        near(std::pow(0.9999, 1499) * (1 - std::pow(0.999, 1501))));
  CHECK(solved(table_scenario(R"(Pmin=? [ F<=2000 "a" ])", leak)).evaluation().score.probability ==
        near(std::pow(0.9999, 2000)));
}

TEST_CASE("the most reward is proved on a walk that mixes too slowly for iteration") {
  constexpr Index length = 400;
  Table walk{{}, {{0, 1}}};
  for (Index state = 0; state < length; ++state) {
    const std::vector<Weighted<Index>> outcomes = {{state == 0 ? 0 : state - 1, 0.5}, {state + 1, 0.5}};
    walk.states.push_back({std::to_string(state), {"b"}, {{"cheap", 1, outcomes}, {"dear", 3, outcomes}}});
  }
  walk.states.push_back({"end", {"a"}, {{"rest", 1, {{length, 1}}}}});
  require_value(walk, R"(Rmin=? [ F "a" ])", length * (length + 1.0));
  require_value(walk, R"(Rmax=? [ F "a" ])", 3 * length * (length + 1.0));
}

}  // namespace lcp::testing
