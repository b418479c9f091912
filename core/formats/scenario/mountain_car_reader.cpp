#include "formats/scenario/world_readers.hpp"
#include "worlds/mountain_car/mountain_car.hpp"

namespace lcp {

std::shared_ptr<const WorldDescription> read_mountain_car(const Field& world) {
  world.expect_keys({"type", "bins"});
  CarBins bins;
  if (const auto given = world.find("bins")) {
    const std::vector<Field> counts = given->items();
    if (counts.size() != 2) given->fail("This must be two numbers: the bins of position, and of velocity.");
    // With fewer bins of position, none lies wholly past the flag.
    bins.position_bins = static_cast<Index>(counts[0].whole_number(18, 1000));
    bins.velocity_bins = static_cast<Index>(counts[1].whole_number(4, 1000));
    if (bins.velocity_bins % 2 != 0)
      counts[1].fail("The bins of velocity must be even in number, half for each direction.");
  }
  return std::make_shared<MountainCar>(bins);
}

}  // namespace lcp
