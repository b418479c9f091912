#include <array>
#include <numeric>

#include "helpers/testing.hpp"
#include "solve/box_backups.hpp"
#include "solve/chains/chain_solver.hpp"
#include "solve/chains/elimination.hpp"
#include "solve/scc_solvers.hpp"
#include "solve/shortest_paths.hpp"
#include "solve/sweeps.hpp"

namespace lcp::testing {
namespace {

/// A ring with chords. Every choice can leave, so that plain iteration is a sure yardstick.
Mdp random_scc(Random& random, Index size, Index choices, Index chords) {
  Mdp scc;
  for (const Index state : indices(size)) {
    for (Index choice = 0; choice < choices; ++choice) {
      const double exit = 0.1 + 0.2 * random.uniform();
      for (const Index chord : indices(chords + 1))
        scc.add_transition((state + 1 + (chord == 0 ? 0 : random.below(size - 1))) % size, (1 - exit) / (chords + 1));
      scc.add_transition(size, exit);
      scc.end_choice(random.uniform());
    }
    scc.end_state();
  }
  scc.end_state();
  return scc;
}

/// Slippery moves, of which some sideways ones are missing, along a lane whose far end is the exit.
Mdp slippery_lane(Random& random, Index width, Index length) {
  const Index size = width * length;
  Mdp lane;
  for (const Index cell : indices(size)) {
    const std::array<Index, 4> around = {std::min(size, cell + width), cell - cell % width + (cell + 1) % width,
                                         cell < width ? cell + width : cell - width,
                                         cell - cell % width + (cell + width - 1) % width};
    const Index missing = random.below(8);
    for (const Index move : indices(4)) {
      if (move == missing) continue;
      for (const Index turn : {3, 1, 0}) lane.add_transition(around[(move + turn) % 4], turn == 0 ? 0.9 : 0.05);
      lane.end_choice(1);
    }
    lane.end_state();
  }
  lane.end_state();
  return lane;
}

Values by_plain_iteration(const Mdp& scc, Objective objective) {
  Values values(scc.state_count(), 0);
  for (int round = 0; round < 400; ++round) {
    for (const Index state : indices(scc.state_count() - 1))
      values[state] = backup(scc, state, objective, ExactExpectation{scc}, values).value;
  }
  return values;
}

}  // namespace

TEST_CASE("elimination solves sparse and dense chains, in any order") {
  Random random(11);
  Progress progress;
  for (int trial = 0; trial < 60; ++trial) {
    CAPTURE(trial);
    const Index size = 2 + random.below(200);
    const Mdp chain = random_scc(random, size, 1, random.below(5));
    std::vector<Index> order = fill_reducing_order(chain);
    if (trial % 2 == 0) std::iota(order.begin(), order.end(), 0);
    CHECK(!plan_elimination(chain, order, size / 2));
    Values rewards = chain.cost.expanded();
    rewards.push_back(0);
    const Values solution = Elimination(chain, *plan_elimination(chain, order, 1'000'000), progress).solve(rewards);
    const Values expected = by_plain_iteration(chain, Objective::minimise);
    for (const Index state : indices(size)) REQUIRE(solution[state] == near(expected[state], 1e-13));
  }
}

TEST_CASE("a proving sweep accepts bounds on the right side of the optimum, and no others") {
  Random random(12);
  for (int trial = 0; trial < 200; ++trial) {
    CAPTURE(trial);
    const Mdp scc = random_scc(random, 2 + random.below(20), 3, 2);
    const Objective objective = trial % 2 == 0 ? Objective::maximise : Objective::minimise;
    const Bound bound = trial % 4 < 2 ? Bound::upper : Bound::lower;
    const double side = bound == Bound::upper ? 1 : -1;
    Values right = by_plain_iteration(scc, objective);
    Values wrong = right;
    for (double& value : right) value *= 1 + side * 1e-9;
    wrong[random.below(scc.state_count() - 1)] *= 1 - side * 1e-12;
    CHECK(proving_sweep(scc, objective, bound, right) == 0);
    CHECK(proving_sweep(scc, objective, bound, wrong) > 0);
  }
}

TEST_CASE("a sweep with a focus backs up those states and no others") {
  Random random(14);
  for (int trial = 0; trial < 50; ++trial) {
    const Index size = 4 + random.below(20);
    const Mdp scc = random_scc(random, size, 3, 2);
    const Objective objective = trial % 2 == 0 ? Objective::maximise : Objective::minimise;
    const std::vector<Index> focus = {random.below(2), 2 + random.below(size - 2)};
    Values values(size + 1, 0);
    for (const Index state : indices(size)) values[state] = random.uniform();
    Values expected = values;
    for (const Index state : focus)
      expected[state] = backup(scc, state, objective, ExactExpectation{scc}, expected).value;
    if (objective == Objective::maximise) {
      raising_sweep(scc, 0, values, focus);
    } else {
      lowering_sweep(scc, std::vector<float>(scc.choice_count(), 0), values, focus);
    }
    for (const Index state : indices(size)) REQUIRE(values[state] == near(expected[state], 1e-14));
  }
}

TEST_CASE("backups that skip what cannot have changed give what full ones give") {
  Random random(15);
  for (int trial = 0; trial < 64; ++trial) {
    CAPTURE(trial);
    const Index size = 2 + random.below(20);
    const Mdp scc = random_scc(random, size, 3, random.below(10));
    Boxes boxes;
    for (const double probability : scc.probability.expanded()) {
      boxes.lower.push_back(probability * (1 - random.uniform() / 2));
      boxes.upper.push_back(probability * (1 + random.uniform()));
    }
    const Objective agent = trial % 2 == 0 ? Objective::maximise : Objective::minimise;
    const BoxExpectation nature(scc, boxes, trial % 4 < 2 ? Objective::maximise : Objective::minimise);
    const Bound bound = trial % 8 < 4 ? Bound::upper : Bound::lower;
    Values values(size, bound == Bound::upper ? 100 : 0);
    values.push_back(0);
    BoxBackups backups(scc, nature, agent, bound);
    for (int step = 0; step < 200; ++step) {
      const Index state = random.below(size);
      const double expected = backup(scc, state, agent, nature, values).value;
      if (backups.is_stale(state)) {
        const double value = backups.back_up(state, values).value;
        if (std::exchange(values[state], value) != value) backups.note_move(state);
      }
      REQUIRE(values[state] == near(expected, 1e-14));
    }
  }
}

TEST_CASE("a slow chain is solved again, whether or not its factors were kept") {
  constexpr Index size = 200;
  Mdp walk;
  for (const Index state : indices(size)) {
    walk.add_transition(state == 0 ? size : state - 1, 0.5);
    walk.add_transition(state + 1, 0.5);
    walk.end_choice(1);
    walk.end_state();
  }
  walk.end_state();
  Progress progress;
  for (const auto factors : {ChainSolver::Factors::dropped, ChainSolver::Factors::kept}) {
    ChainSolver solver(walk, first_choices(walk), progress);
    for (const double reward : {1, 3}) {
      Values rewards(size, reward);
      rewards.push_back(7);
      CHECK(solver.solve(rewards, factors).value[9] == near(reward * 10 * (size - 9) + 7, 1e-12));
    }
  }
}

TEST_CASE("overshooting does not build up along a path of thousands of steps") {
  Random random(16);

  Progress progress;
  const Mdp lane = slippery_lane(random, 16, 3000);
  SccMdp scc{std::vector<Index>(lane.state_count() - 1), {lane, std::vector<Index>(lane.choice_count())}};
  CHECK(optimistic_value_iteration(scc, Objective::minimise, progress).error < 1e-9);
}

TEST_CASE("policy iteration recovers from a start whose cost is beyond the range of numbers") {
  constexpr Index rungs = 400;
  Mdp ladder;
  for (const Index state : indices(rungs)) {
    for (const double up : {0.01, 1.0}) {
      if (up < 1) ladder.add_transition(state == 0 ? 1 : state - 1, 1 - up);
      ladder.add_transition(state + 1, up);
      ladder.end_choice(up < 1 ? 1e120 : 1);
    }
    ladder.end_state();
  }
  ladder.end_state();
  Progress progress;
  REQUIRE_THROWS_AS(ChainSolver(ladder, first_choices(ladder), progress).solve(Values(rungs + 1, 1e120)), LimitError);
  const SccSolution solution = policy_iteration(ladder, Objective::minimise, first_choices(ladder), progress);
  CHECK(solution.value[0] == near(rungs, 1e-12));
  CHECK(solution.error < 1e-8);
}

TEST_CASE("shortest paths take an unlikely transition where there is no other, at any scale of costs") {
  for (const double cost : {1e-100, 1.0, 1e100}) {
    Mdp scc;
    scc.add_transition(1, 1);
    scc.end_choice(cost);
    scc.end_state();
    scc.add_transition(0, 0.99);
    scc.add_transition(2, 0.01);
    scc.end_choice(cost);
    scc.end_state();
    scc.end_state();
    const ShortestPaths paths = shortest_paths(scc, scc.cost);
    CHECK(paths.order == std::vector<Index>{1, 0});
    CHECK(paths.value[0] / cost == near(101, 1e-6));
  }
}

TEST_CASE("shortest paths are exact where nothing slips, and come cheapest first") {
  Random random(13);
  for (int trial = 0; trial < 100; ++trial) {
    const Index size = 2 + random.below(40);
    Mdp scc;
    for (const Index state : indices(size)) {
      for (const Index next : {state + 1, (state + 1 + random.below(size - 1)) % size}) {
        scc.add_transition(next, 1);
        scc.end_choice(1 + random.below(5));
      }
      scc.end_state();
    }
    scc.end_state();
    const ShortestPaths paths = shortest_paths(scc, scc.cost);
    CHECK(paths.value == by_plain_iteration(scc, Objective::minimise));
    CHECK(paths.order.size() == size);
    for (Index place = 1; place < size; ++place)
      CHECK(paths.value[paths.order[place - 1]] < paths.value[paths.order[place]] + scc.cost.least());
  }
}

}  // namespace lcp::testing
