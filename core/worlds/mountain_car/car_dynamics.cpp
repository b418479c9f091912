#include "worlds/mountain_car/car_dynamics.hpp"

#include <algorithm>

#include "support/portable_math.hpp"

namespace lcp {

Car drive(Car car, Action action) {
  const double push = (static_cast<double>(index_of(action)) - 1) * Car::force;
  const double velocity =
      std::clamp(car.velocity + push - Car::gravity * portable_cos(3 * car.position), -Car::top_speed, Car::top_speed);
  const double position = std::clamp(car.position + velocity, Car::leftmost, Car::rightmost);
  return {position, position == Car::leftmost ? std::max(0.0, velocity) : velocity};
}

}  // namespace lcp
