#include <algorithm>
#include <numeric>

#include "automata/translation.hpp"
#include "helpers/generators.hpp"
#include "helpers/testing.hpp"
#include "ltl/parser.hpp"

namespace lcp::testing {
namespace {

struct PatrolRoom {
  static constexpr int side = 7;
  std::vector<int> cells;

  PatrolRoom(Random& random, Index places) {
    while (cells.size() < places) {
      const int cell = 1 + static_cast<int>(random.below(side * side - 1));
      if (std::count(cells.begin(), cells.end(), cell) == 0) cells.push_back(cell);
    }
  }

  Scenario scenario(const std::vector<Index>& order, const std::string& rules = "") const {
    std::string map(std::size_t{side} * side, '.');
    map[0] = 'S';
    std::vector<std::string> tiles;
    std::vector<std::string> conjuncts;
    for (const Index place : indices_of(cells)) {
      const std::string name(1, static_cast<char>('a' + place));
      map[static_cast<std::size_t>(cells[place])] = name[0];
      tiles.push_back(join({"\"", name, R"(": {"labels": [")", name, "\"]}"}, ""));
      conjuncts.push_back("GF " + std::string(1, static_cast<char>('a' + order[place])));
    }
    std::vector<std::string> rows;
    for (std::size_t first = 0; first < map.size(); first += side)
      rows.push_back("\"" + map.substr(first, side) + "\"");
    return grid_scenario(join(conjuncts, " & "),
                         R"("map": [)" + join(rows, ", ") + R"(], "tiles": {)" + join(tiles, ", ") + "}" + rules);
  }

  int shortest_round() const {
    std::vector<int> round = cells;
    std::sort(round.begin() + 1, round.end());
    int least = side * side * side;
    do {
      int length = 0;
      for (std::size_t turn = 0; turn < round.size(); ++turn) {
        const int next = round[(turn + 1) % round.size()];
        length += std::abs(round[turn] / side - next / side) + std::abs(round[turn] % side - next % side);
      }
      least = std::min(least, length);
    } while (std::next_permutation(round.begin() + 1, round.end()));
    return least;
  }
};

std::vector<Index> shuffled(Random& random, Index count) {
  std::vector<Index> order(count);
  std::iota(order.begin(), order.end(), 0);
  for (Index last = count; last > 1; --last) std::swap(order[last - 1], order[random.below(last)]);
  return order;
}

}  // namespace

TEST_CASE("up to eight places, a patrol's lap is the shortest of all orders") {
  Random random(1);
  for (int trial = 0; trial < scaled(35); ++trial) {
    const Index places = 8 - trial % 7;
    const PatrolRoom room(random, places);
    const Answer answer = solved(room.scenario(shuffled(random, places)));
    CHECK(*answer.evaluation().steps_per_lap == near(room.shortest_round()));
    CHECK(answer.warnings.empty());
  }
}

TEST_CASE("for more places a heuristic finds a good order, and a warning says so") {
  Random random(2);
  for (int trial = 0; trial < scaled(5); ++trial) {
    const PatrolRoom room(random, 9);
    const Answer answer = solved(room.scenario(shuffled(random, 9)));
    CHECK(*answer.evaluation().steps_per_lap <= room.shortest_round() + 2 + 1e-6);
    REQUIRE(answer.warnings.size() == 1);
    CHECK(mentions(answer.warnings[0].message, "heuristic"));
  }
}

TEST_CASE("places that share a cell are visited in one step") {
  const Answer answer = solved(grid_scenario(
      "GF a & GF b & GF c", R"("map": ["xS.b"], "tiles": {"x": {"labels": ["a", "c"]}, "b": {"labels": ["b"]}})"));
  CHECK(*answer.evaluation().steps_per_lap == near(6));
}

TEST_CASE("the order of conjuncts changes no figure") {
  const auto figures = [](const Scenario& scenario) {
    const Evaluation evaluation = solved(scenario).evaluation();
    const Costs costs = evaluation.score.costs.value_or(Costs{});
    return std::vector{evaluation.score.probability, costs.transient_cost, costs.gain,
                       evaluation.steps_per_lap.value_or(0)};
  };
  Random random(3);
  for (const Index places : {2, 4, 9}) {
    const PatrolRoom room(random, places);
    const std::string icy = R"(, "slip": 0.2)";
    CHECK(figures(room.scenario(shuffled(random, places), icy)) ==
          figures(room.scenario(shuffled(random, places), icy)));
  }
  const std::string corridor = R"("map": ["Sab"], "tiles": {"a": {"labels": ["a"]}, "b": {"labels": ["b"]}})";
  CHECK(figures(grid_scenario("GF a & GF b", corridor)) == figures(grid_scenario("G(F b & F a)", corridor)));
  for (int trial = 0; trial < scaled(150); ++trial) {
    const Table table = random_table(random, {7, 3, 2, {1, 2}});
    const std::string one = "(" + random_task(random, 2) + ")";
    const std::string other = "GF(" + random_task(random, 1) + ")";
    CAPTURE(one);
    CAPTURE(other);
    REQUIRE(figures(table_scenario(join({one, " & (", other, " & GF a)"}, ""), table)) ==
            figures(table_scenario(join({"(GF a & ", one, ") & ", other}, ""), table)));
  }
}

TEST_CASE("however its conjuncts share a round, a task has the same best chance and the same least gain") {
  Random random(4);
  const auto backwards = [](const std::vector<Mask>& places, const Mask& /*fatal*/) {
    std::vector<Index> order(places.size());
    std::iota(order.rbegin(), order.rend(), 0);
    return order;
  };
  int possible = 0;
  for (int trial = 0; trial < scaled(300); ++trial) {
    const std::string spec = join(
        {random_task(random, 2), " & GF(a | b) & GF ", random_task(random, 1), " & (GF !c | (GF c & GF(a & X b)))"},
        "");
    CAPTURE(spec);
    Progress progress;
    const Question question = pose(table_scenario("true", random_table(random, {6, 3, 2, {1, 2}})), {}, progress);
    const World& world = question.built.world;
    const auto best = [&](const Patrolling& patrolling) {
      const Automaton automaton = translate(parse_task(spec), world.space.alphabet, {}, progress, patrolling);
      return make_plan(world, automaton, {1e9}, {}, progress).optimum;
    };
    const Score in_turns = best({});
    for (const Score& other : {best({8}), best({0, backwards})}) {
      REQUIRE(other.probability == near(in_turns.probability));
      if (in_turns.costs) REQUIRE(other.costs->gain == near(in_turns.costs->gain, 1e-6));
    }
    possible += in_turns.costs ? 1 : 0;
  }
  CHECK(possible > scaled(30));
}

}  // namespace lcp::testing
