#include <cmath>

#include "helpers/testing.hpp"
#include "worlds/mountain_car/car_info.hpp"

namespace lcp::testing {

TEST_CASE("the mountain car follows the classic dynamics, and learns to swing without a certificate") {
  const Car pushed = drive({-0.5, 0}, Action{2});
  CHECK(pushed.velocity == near(0.001 - 0.0025 * std::cos(-1.5)));
  CHECK(pushed.position == near(-0.5 + pushed.velocity));
  CHECK(drive({-1.19, -0.05}, Action{0}).velocity == 0);

  const CarInfo bins({});
  Random random(1);
  for (const Index bin : indices(1024))
    REQUIRE(bins.bin_of(bins.draw_within(WorldState{bin}, random)) == WorldState{bin});
  CHECK_FALSE(bins.is_goal(bins.bin_of(Car{0.499, 0.01})));

  CHECK(success_in_trial(example("mountain-car"), {Method::certified, 100'000, 1}) > 0.9);
  const Answer answer = learned(example("mountain-car"));
  CHECK(answer.learning->rollouts->bounds.lower > 0.9);
  CHECK(mentions(answer.learning->learned.certificate->obstacle, "No beta"));
  CHECK(mentions(refusal([] { solved(example("mountain-car")); }).message, "only be learned"));
}

}  // namespace lcp::testing
