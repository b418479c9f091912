#pragma once

#include "worlds/mountain_car/car_info.hpp"
#include "worlds/world_description.hpp"

namespace lcp {

/// The car, seen through a grid of bins.
class MountainCar final : public PlainWorldDescription {
 public:
  explicit MountainCar(CarBins bins) : bins_(bins) {}

  std::vector<std::string> labels() const override { return {"goal"}; }
  /// The state space alone: the dynamics are no table.
  BuiltWorld build(StateSet states, const Limits& limits, Progress& progress) const override;
  std::optional<ExperimentSettings> experiment_settings() const override {
    return ExperimentSettings{.discount = 0.95, .learning_rate = 0.9, .horizon = 200};
  }

 private:
  CarBins bins_;
};

}  // namespace lcp
