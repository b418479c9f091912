#include "worlds/mountain_car/mountain_car.hpp"

#include <algorithm>

namespace lcp {

BuiltWorld MountainCar::build(StateSet /*states*/, const Limits& limits, Progress& /*progress*/) const {
  const auto info = std::make_shared<CarInfo>(bins_);
  WorldBuilder builder(labels(), limits);
  const std::vector<double>& edges = info->position_edges();
  for (const Index bin : indices(bins_.position_bins)) {
    const double overlap = std::min(edges[bin + 1], Car::last_start) - std::max(edges[bin], Car::first_start);
    if (overlap > edge_rounding)
      builder.add_start(index_of(info->bin_of(Car{(edges[bin] + edges[bin + 1]) / 2, 0})),
                        overlap / (Car::last_start - Car::first_start));
  }
  for (const Index state : indices(bins_.position_bins * bins_.velocity_bins)) {
    for (int action = 0; action < 3; ++action) builder.end_action(1);
    builder.end_state(info->is_goal(WorldState{state}) ? std::vector<Index>{0} : std::vector<Index>{});
  }
  return {std::move(builder).finish(), info};
}

}  // namespace lcp
