#include "worlds/world_info.hpp"

namespace lcp {

std::vector<std::optional<WorldState>> WorldInfo::slice_through(const StateSpace& space, WorldState /*focus*/) const {
  std::vector<std::optional<WorldState>> slice;
  for (const Index state : indices(space.state_count())) slice.emplace_back(WorldState{state});
  return slice;
}

}  // namespace lcp
