#include "helpers/generators.hpp"
#include "helpers/testing.hpp"
#include "model/end_components.hpp"
#include "model/qualitative_reachability.hpp"
#include "model/simulator.hpp"

namespace lcp::testing {
namespace {

World world_of(const Table& table) {
  Progress progress;
  return TableWorld(table).build(StateSet::reachable, {}, progress).world;
}

Mdp mdp_of(const World& world) {
  const Dynamics& dynamics = world.dynamics;
  return {world.space.first_pair, dynamics.first_transition, world.space.cost, dynamics.target, dynamics.probability};
}

}  // namespace

TEST_CASE("end components are closed and connected, and no choice outside them can recur") {
  Random random(1);
  Progress progress;
  for (int trial = 0; trial < 300; ++trial) {
    const Mdp mdp = mdp_of(world_of(random_table(random, {8, 3, 2})));
    const EndComponents components = maximal_end_components(mdp, Mask(mdp.choice_count(), true), progress);
    const Partition connected = strongly_connected_components(graph_of(mdp, components.stays));
    for (const Index state : mdp.states()) {
      Mask here(mdp.state_count(), false);
      here[state] = true;
      // A choice lies in an end component if and only if all its outcomes surely lead back.
      const Mask returns = qualitative_reachability(mdp, here).almost_sure;
      for (const Index choice : mdp.choices(state)) {
        REQUIRE(components.stays[choice] == mdp.all_targets(choice, [&](Index next) { return returns[next]; }));
      }
      if (!components.contains(state)) continue;
      for (const Index other : mdp.states()) {
        REQUIRE((components.states.of[other] == components.states.of[state]) ==
                (connected.of[other] == connected.of[state]));
      }
    }
  }
}

TEST_CASE("graph analysis finds the same chances SCC by SCC as all at once") {
  Random random(2);
  Progress progress;
  for (int trial = 0; trial < scaled(2000); ++trial) {
    CAPTURE(trial);
    // Long, thin and shuffled, so that passes often do not suffice.
    const Index size = 5 + random.below(60);
    std::vector<Index> state_at(size);
    std::iota(state_at.begin(), state_at.end(), 0);
    for (const Index place : indices(trial % 2 == 0 ? size : 0))
      std::swap(state_at[place], state_at[random.below(size)]);
    Mdp mdp;
    Mask goal;
    for (const Index state : indices(size)) {
      const auto place = static_cast<Index>(std::find(state_at.begin(), state_at.end(), state) - state_at.begin());
      for (Index choices = random.below(15) == 0 ? 0 : 1 + random.below(3); choices > 0; --choices) {
        for (const double probability : {0.5, 0.5})
          mdp.add_transition(state_at[(place + size + random.below(5) - 2) % size], probability);
        mdp.end_choice(1);
      }
      mdp.end_state();
      goal.push_back(random.below(25) == 0);
    }
    const QualitativeReachability by_sccs = qualitative_reachability(mdp, sccs_of(mdp), goal, progress);
    const QualitativeReachability at_once = qualitative_reachability(mdp, goal);
    REQUIRE(by_sccs.possible == at_once.possible);
    REQUIRE(by_sccs.almost_sure == at_once.almost_sure);
  }
}

TEST_CASE("a simulator draws exactly as many as asked, in the world's proportions") {
  const World world = world_of({{{"s", {}, {{"go", 1, {{0, 0.7}, {1, 0.3 - 1e-9}, {2, 1e-9}}}}},
                                 {"t", {}, {{"rest", 1, {{1, 1}}}}},
                                 {"u", {}, {{"rest", 1, {{2, 1}}}}}},
                                {{0, 1}}});
  constexpr std::uint64_t count = 1'000'000'000'000'000;
  const auto draw = [&](std::uint64_t seed) {
    return WorldSimulator(world, seed).draw({{WorldState{0}, Action{0}, count}})[0];
  };
  const std::vector<Outcome> outcomes = draw(7);
  REQUIRE(outcomes.size() == 3);
  CHECK(outcomes[0].count + outcomes[1].count + outcomes[2].count == count);
  CHECK(static_cast<double>(outcomes[0].count) == near(0.7e15, 1e-6));
  CHECK(static_cast<double>(outcomes[2].count) == near(1e6, 5e-3));
  CHECK(draw(7)[2].count == outcomes[2].count);
  CHECK(draw(8)[0].count != outcomes[0].count);
}

}  // namespace lcp::testing
