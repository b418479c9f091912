#pragma once

#include "model/world.hpp"

namespace lcp {

/// Moore's mountain car, with the constants of Gymnasium's MountainCar-v0.
struct Car {
  static constexpr double leftmost = -1.2;
  static constexpr double rightmost = 0.6;
  static constexpr double flag = 0.5;
  static constexpr double top_speed = 0.07;
  static constexpr double force = 0.001;
  static constexpr double gravity = 0.0025;
  static constexpr double first_start = -0.6;
  static constexpr double last_start = -0.4;

  double position;
  double velocity;
};

/// Actions are `left`, `coast` and `right`.
Car drive(Car car, Action action);

}  // namespace lcp
