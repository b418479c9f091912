#pragma once

#include <utility>

#include "worlds/grid/grid.hpp"
#include "worlds/world_description.hpp"

namespace lcp {

class GridWorld final : public PlainWorldDescription {
 public:
  /// The grid must be valid.
  explicit GridWorld(Grid grid) : grid_(std::move(grid)) {}

  std::vector<std::string> labels() const override;
  std::optional<Vocabulary::Lookalike> lookalike(std::string_view word) const override;
  BuiltWorld build(StateSet states, const Limits& limits, Progress& progress) const override;
  std::optional<Dynamics> generic_dynamics(const Limits& limits, Progress& progress) const override;

 private:
  Grid grid_;
};

}  // namespace lcp
