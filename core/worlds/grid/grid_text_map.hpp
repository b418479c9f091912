#pragma once

#include "worlds/grid/grid.hpp"
#include "worlds/world_info.hpp"

namespace lcp {

/// Two characters for each cell: its tile, and the policy's arrow.
class GridTextMap final : public TextMap {
 public:
  GridTextMap(const Grid& grid, const WorldInfo& info) : grid_(grid), info_(info) {}

  bool fits(Index most_locations_across) const override;
  std::string draw(const StateSpace& space, WorldState focus, const ActionIn& action_in) const override;
  std::string key() const override;

 private:
  const Grid& grid_;
  const WorldInfo& info_;
};

}  // namespace lcp
