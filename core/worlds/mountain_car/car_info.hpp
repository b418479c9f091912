#pragma once

#include <vector>

#include "worlds/mountain_car/car_dynamics.hpp"
#include "worlds/world_info.hpp"

namespace lcp {

/// An edge of a bin that should lie on the flag or on an end of the starts may miss it by this much.
inline constexpr double edge_rounding = 1e-12;

struct CarBins {
  Index position_bins = 32;
  Index velocity_bins = 32;  ///< Even: half of them on each side of 0, growing geometrically.
};

/// State `v * position_bins + p` is position bin p and velocity bin v. A point is a position and a velocity.
class CarInfo final : public WorldInfo, ContinuousDynamics {
 public:
  explicit CarInfo(CarBins bins);

  WorldState bin_of(Car car) const;
  Car draw_within(WorldState bin, Random& random) const;
  /// Whether the whole bin lies past the flag.
  bool is_goal(WorldState bin) const;
  const std::vector<double>& position_edges() const { return position_edges_; }

  std::vector<std::string> variables() const override;
  std::vector<VariableValue> values(WorldState state) const override;
  std::string state_name(WorldState state) const override;
  std::string action_name(WorldState state, Action action) const override;
  std::unique_ptr<TextMap> text_map() const override;
  std::unique_ptr<Simulator> simulator(const StateSpace& space, std::uint64_t seed) const override;
  const ContinuousDynamics* continuous_dynamics() const override { return this; }
  /// The paper's: the action pushed the way that the car then moved.
  Shaping shaping() const override;

 private:
  Point draw_start(Random& random) const override;
  /// At the goal the car stands still.
  void advance(Point& point, Action action) const override;
  WorldState bin_of(const Point& point) const override { return bin_of(Car{point[0], point[1]}); }

  CarBins bins_;
  std::vector<double> position_edges_;
  std::vector<double> velocity_edges_;
};

}  // namespace lcp
