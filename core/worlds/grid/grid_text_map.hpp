#pragma once

#include "worlds/grid/grid_info.hpp"

namespace lcp {

/// Two characters for each cell: its tile, and the policy's arrow.
class GridTextMap final : public TextMap {
 public:
  explicit GridTextMap(const GridInfo& info) : grid_(info.grid()), info_(info) {}

  bool fits(Index most_locations_across) const override;
  std::string draw(const StateSpace& space, WorldState focus, const ActionIn& action_in) const override;
  std::string key() const override;

 private:
  std::string draw_slice(const std::vector<std::optional<WorldState>>& slice, const Scenery& scenery,
                         const ActionIn& action_in) const;

  const Grid& grid_;
  const GridInfo& info_;
};

}  // namespace lcp
