#include <filesystem>
#include <numeric>

#include "helpers/testing.hpp"

namespace lcp::testing {

TEST_CASE("every example is answered without a warning") {
  int count = 0;
  for (const auto& file : std::filesystem::directory_iterator(LCP_EXAMPLES)) {
    if (file.path().extension() != ".json") continue;
    const std::string name = file.path().stem().string();
    CAPTURE(name);
    const Scenario scenario = example(name);
    const bool is_car = name == "mountain-car";
    const Answer answer = is_car ? learned(scenario) : solved(scenario);
    CHECK(answer.warnings.empty());
    CHECK((is_car ? answer.learning->rollouts->success : answer.plan.optimum.probability) > 0.4);
    ++count;
  }
  CHECK(count >= 14);
}

TEST_CASE("a label that holds nowhere is a warning") {
  const Answer answer = solved(grid_scenario("F g", R"("map": ["S#g"], "tiles": {"g": {"labels": ["g"]}})"));
  CHECK(answer.plan.optimum.probability == 0);
  CHECK_FALSE(answer.plan.optimum.costs);
  CHECK(mentions(answer.warnings.at(0).message, "'g'"));
}

}  // namespace lcp::testing
