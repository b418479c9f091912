#pragma once

#include <functional>
#include <optional>
#include <string>

#include "model/world.hpp"

namespace lcp {

/// Draws a policy in characters. It refers to the `WorldInfo` that made it.
class TextMap {
 public:
  /// Nothing where no action is to be shown.
  using ActionIn = std::function<std::optional<Action>(WorldState)>;

  virtual ~TextMap() = default;

  virtual bool fits(Index most_locations_across) const = 0;
  /// The slice through `focus`.
  virtual std::string draw(const StateSpace& space, WorldState focus, const ActionIn& action_in) const = 0;
  /// What the signs mean, to be printed once below all slices.
  virtual std::string key() const { return ""; }
};

}  // namespace lcp
