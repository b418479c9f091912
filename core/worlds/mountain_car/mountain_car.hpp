#pragma once

#include <vector>

#include "model/simulator.hpp"
#include "support/progress.hpp"
#include "worlds/world_info.hpp"

namespace lcp {

/// Moore's mountain car, with the constants of Gymnasium's MountainCar-v0, seen through a grid of bins.
struct MountainCar {
  Index position_bins = 32;
  Index velocity_bins = 32;  ///< Even: half of them on each side of 0, growing geometrically.
};

struct Car {
  double position;
  double velocity;
};

/// The true, continuous dynamics. Actions are `left`, `coast` and `right`.
Car drive(Car car, Action action);
Car draw_starting_car(Random& random);

/// State `v * position_bins + p` is position bin p and velocity bin v.
class CarInfo final : public WorldInfo {
 public:
  explicit CarInfo(MountainCar bins);

  const MountainCar& bins() const { return bins_; }
  WorldState bin_of(Car car) const;
  Car draw_within(WorldState bin, Random& random) const;
  /// Whether the whole bin lies past the flag.
  bool is_goal(WorldState bin) const;
  /// The paper's shaping: the action pushed the way that the car then moved.
  bool pushed_along(Action action, WorldState bin) const;
  const std::vector<double>& position_edges() const { return position_edges_; }

  std::vector<std::string> variables() const override;
  std::vector<VariableValue> values(WorldState state) const override;
  std::string state_name(WorldState state) const override;
  std::string action_name(WorldState state, Action action) const override;
  std::unique_ptr<Simulator> simulator(const StateSpace& space, std::uint64_t seed) const override;

 private:
  MountainCar bins_;
  std::vector<double> position_edges_;
  std::vector<double> velocity_edges_;
};

std::vector<std::string> declared_labels(const MountainCar& car);

/// The state space alone: the dynamics are no table. The info is a `CarInfo`.
BuiltWorld build_world(const MountainCar& car, const Limits& limits, Progress& progress);

}  // namespace lcp
