#include "explain/view.hpp"

#include <numeric>

#include "explain/automaton_sketch.hpp"
#include "explain/prospects.hpp"
#include "explain/run.hpp"
#include "helpers/testing.hpp"

namespace lcp::testing {

TEST_CASE("the arrow under the agent is the action that its run takes") {
  const Answer answer = solved(example("pacman"));
  for (const Index seed : indices(20)) {
    for (const RunStep& step : simulate_run(answer.solution(), seed, 30)) {
      const WorldState here = step.configuration.product_state.world;
      REQUIRE(answer.built.info->slice_through(answer.built.world.space, here)[answer.built.info->location_of(here)] ==
              here);
      if (step.action) REQUIRE(shown_action(answer.solution(), here, step.configuration) == step.action);
    }
  }
}

TEST_CASE("the chosen action is as good as the state, and no other is better") {
  for (const char* name : {"frozen-lake", "pacman", "windy-cliff"}) {
    const Answer answer = solved(example(name));
    for (const RunStep& step : simulate_run(answer.solution(), 1, 100)) {
      const Prospect here = prospect_of(answer.solution(), step.configuration.product_state).value();
      if (!step.action || !here.cost || step.configuration.mode != Mode::travelling) continue;
      const std::vector<Prospect> options = compare_actions(answer.solution(), step.configuration.product_state);
      for (const Prospect& option : options) REQUIRE(option.chance <= here.chance + 1e-9);
      REQUIRE(options[index_of(*step.action)].chance == near(here.chance));
      REQUIRE(*options[index_of(*step.action)].cost == near(*here.cost));
    }
  }
}

TEST_CASE("a run that cannot fail is somewhere in every step") {
  Progress progress;
  const std::vector<double> visits = expected_visits(solved(example("pacman")).solution(), 50, {}, progress);
  CHECK(std::accumulate(visits.begin(), visits.end(), 0.0) == near(50));
}

TEST_CASE("a sketch names edges by the labels that matter, and keeps to its size") {
  const AutomatonSketch sketch =
      sketch_automaton(solved(example("frozen-lake")).solution(), AutomatonState::initial, 10);
  REQUIRE(sketch.edges.size() == 3);
  CHECK(sketch.edges[1].condition == "goal");
  CHECK(sketch.edges[2].accepting);
  CHECK(sketch_automaton(solved(example("deadline")).solution(), AutomatonState::initial, 3).states.size() == 3);
}

}  // namespace lcp::testing
