#pragma once

#include <string>
#include <vector>

#include "formats/json/json.hpp"
#include "support/error.hpp"

namespace lcp {

/// Someone else's map, in the terms of a grid world.
struct Map {
  std::string kind;   ///< As in "a MovingAI map".
  std::string rules;  ///< How it was read, in a sentence.
  std::vector<std::string> rows = {};
  std::string members = {};  ///< The world's other keys, as JSON without the braces.

  /// A scenario's `world`.
  JsonValue world() const;
  /// What the user is told.
  std::string reading() const;
};

/// Throws `LimitError` if a side is too long. `advice` ends the message.
void require_map_size(std::size_t rows, std::size_t columns, const Place& place, const std::string& advice = "");

}  // namespace lcp
