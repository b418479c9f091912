#include <filesystem>

#include "helpers/testing.hpp"
#include "session/run.hpp"
#include "session/view.hpp"

namespace lcp::testing {

TEST_CASE("every example is solved and learned without a warning") {
  int count = 0;
  for (const auto& file : std::filesystem::directory_iterator(LCP_EXAMPLES)) {
    const std::string name = file.path().stem().string();
    CAPTURE(name);
    const Answer answer = learned(example(name));
    CHECK(answer.warnings.empty());
    CHECK(answer.plan.optimum.probability > 0);
    ++count;
  }
  CHECK(count >= 5);
}

TEST_CASE("a label that holds nowhere is a warning") {
  const Answer answer = solved(grid_scenario("F g", R"("map": ["S#g"], "tiles": {"g": {"labels": ["g"]}})"));
  CHECK(answer.plan.optimum.probability == 0);
  CHECK_FALSE(answer.plan.optimum.costs);
  CHECK(mentions(answer.warnings.at(0).message, "'g'"));
}

TEST_CASE("the arrow under the agent is the action that its run takes") {
  const Answer answer = solved(example("pacman"));
  for (const Index seed : indices(20)) {
    for (const RunStep& step : simulate_run(answer, seed, 30)) {
      const WorldState here = step.position.situation.world;
      REQUIRE(slice_through(answer, here)[(*grid_of(answer))[here].agent] == here);
      if (step.action) REQUIRE(shown_action(answer, here, step.position) == step.action);
    }
  }
}

}  // namespace lcp::testing
