#include "helpers/testing.hpp"

namespace lcp::testing {

TEST_CASE("the baselines learn where they get a signal, also through a jump, and shaping gives the car one") {
  CHECK(success_in_trial(example("safe-delivery"), {Method::lcrl, 5000, 1}) == 0.5);
  CHECK(success_in_trial(grid_scenario("FG g", R"("map": ["S..g"], "tiles": {"g": {"labels": ["g"]}})"),
                         {Method::lcrl, 20'000, 1}) == 1);
  CHECK(success_in_trial(example("mountain-car"), {Method::lcrl_shaped, 100'000, 1}) >
        success_in_trial(example("mountain-car"), {Method::lcrl, 100'000, 1}));
}

}  // namespace lcp::testing
