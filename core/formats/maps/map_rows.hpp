#pragma once

#include <string_view>
#include <vector>

#include "support/error.hpp"

namespace lcp {

/// It refers to the text that it stands in.
struct MapRow {
  std::string_view text;
  Place place;

  /// Of the character that begins at a byte.
  Place place_at(std::size_t byte) const;
};

/// The lines that have anything on them, or the strings of a list in Python or JSON, which may
/// have a name. It stops once there are more than a map may have.
std::vector<MapRow> map_rows(std::string_view text);

}  // namespace lcp
