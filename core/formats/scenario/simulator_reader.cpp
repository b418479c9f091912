#include "formats/scenario/world_readers.hpp"
#include "worlds/simulator/simulator_world.hpp"

namespace lcp {

std::shared_ptr<const WorldDescription> read_simulator_world(const Field& world) {
  world.expect_keys({"type"});
  return std::make_shared<SimulatorWorld>();
}

}  // namespace lcp
