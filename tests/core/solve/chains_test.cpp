#include <cmath>
#include <numeric>

#include "helpers/testing.hpp"
#include "solve/chains/chain_solver.hpp"
#include "solve/chains/long_run.hpp"

namespace lcp::testing {
namespace {

constexpr Index track_lanes = 12;
constexpr Index track_length = 200;
constexpr double odds_of_drifting_out = 0.01;

/// A run goes round a track, and now and then changes lanes. Each lane has `odds_of_drifting_out` times the share of
/// the one before.
Mdp track() {
  constexpr double inwards = 0.2;
  constexpr double outwards = inwards * odds_of_drifting_out;
  Mdp chain;
  for (const Index state : indices(track_lanes * track_length)) {
    const Index lane = state % track_lanes;
    chain.add_transition(lane == 0 ? state : state - 1, inwards);
    chain.add_transition(lane + 1 == track_lanes ? state : state + 1, outwards);
    chain.add_transition((state + track_lanes) % (track_lanes * track_length), 1 - inwards - outwards);
    chain.end_choice(0);
    chain.end_state();
  }
  return chain;
}

/// Slips sideways and backwards on its way along a lane, to a last state.
Mdp slipping_walk(Random& random, Index width, Index length) {
  const Index size = width * length;
  Mdp chain;
  for (const Index state : indices(size)) {
    const double slip = 0.05 * (1 + random.uniform()) / 2;
    chain.add_transition(state - state % width + (state + 1) % width, slip);
    chain.add_transition(state - state % width + (state + width - 1) % width, slip);
    chain.add_transition(state < width ? state : state - width, slip / 10);
    chain.add_transition(std::min(size, state + width), 1 - 2.1 * slip);
    chain.end_choice(0);
    chain.end_state();
  }
  chain.end_state();
  return chain;
}

Values totals_by_plain_iteration(const Mdp& chain, const Values& rewards) {
  Values totals(rewards.size(), 0);
  for (int round = 0; round < 60; ++round) {
    for (Index state = chain.state_count() - 1; state-- > 0;)
      totals[state] = rewards[state] + ExactExpectation{chain}(state, totals);
  }
  return totals;
}

}  // namespace

TEST_CASE("a chain that heads for its end is solved within the stated error, by values and by visits") {
  Random random(21);
  Progress progress;
  for (const Index width : {5, 40}) {
    const Mdp chain = slipping_walk(random, width, 2000 / width);
    Values rewards(chain.state_count(), 0);
    for (const Index state : indices(chain.state_count() - 1)) rewards[state] = random.uniform();
    const Values expected = totals_by_plain_iteration(chain, rewards);

    ChainSolver solver(chain, first_choices(chain), progress);
    const Estimates totals = solver.solve(rewards);
    for (const Index state : indices(chain.state_count() - 1)) {
      REQUIRE(totals.error[state] < 1e-11);
      REQUIRE(std::abs(totals.value[state] - expected[state]) <= totals.error[state] * expected[state]);
    }

    const Estimates rough = solver.solve(rewards, ChainSolver::Factors::kept, 0.25);
    CHECK(rough.error[0] > totals.error[0]);
    for (const Index state : indices(chain.state_count() - 1))
      REQUIRE(std::abs(rough.value[state] - expected[state]) <= rough.error[state] * rough.value[state]);

    Values starts(chain.state_count(), 0);
    starts[0] = 1;
    const ChainVisits visits = solver.visits(starts).value_or(ChainVisits{});
    REQUIRE(visits.by_state.size() == rewards.size());
    CHECK(std::inner_product(rewards.begin(), rewards.end(), visits.by_state.begin(), 0.0) == near(expected[0], 1e-11));
    CHECK(visits.by_state.back() == near(1, 1e-11));
  }
}

TEST_CASE("long-run shares keep their digits however tiny, unless they are said to be negligible") {
  Progress progress;
  const Mdp chain = track();
  LongRun long_run(chain, first_choices(chain), progress);
  for (const Index lane : indices(track_lanes)) {
    CAPTURE(lane);
    Values in_lane(chain.state_count(), 0);
    for (const Index place : indices(track_length)) in_lane[place * track_lanes + lane] = 1;
    const double share = std::pow(odds_of_drifting_out, lane) * (1 - odds_of_drifting_out);
    const Estimates exact = long_run.averages(in_lane);
    CHECK(exact.error[0] < 1e-9);
    CHECK(std::abs(exact.value[0] / share - 1) <= exact.error[0]);
    const Estimates quick = long_run.averages(in_lane, LongRun::Tiny::negligible);
    CHECK((std::abs(quick.value[0] / share - 1) <= quick.error[0] || (quick.value[0] == 0 && share < 1e-9)));
  }
}

TEST_CASE("long-run averages are the same whichever states are said to be gates") {
  Progress progress;
  const Mdp chain = track();
  const SccOrder sccs = sccs_of(chain);
  Values in_second_lane(chain.state_count(), 0);
  for (const Index place : indices(track_length)) in_second_lane[place * track_lanes + 1] = 1;
  for (const Index gate : {50 * track_lanes, 50 * track_lanes + 1, track_lanes - 1}) {
    Mask gates(chain.state_count());
    gates[gate] = true;
    const Estimates share = LongRun(chain, sccs, first_choices(chain), gates, progress).averages(in_second_lane);
    CHECK(share.error[0] < 1e-9);
    CHECK(std::abs(share.value[0] / (odds_of_drifting_out * (1 - odds_of_drifting_out)) - 1) <= share.error[0]);
  }
}

}  // namespace lcp::testing
