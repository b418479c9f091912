#pragma once

#include <optional>

#include "formats/json/json.hpp"
#include "support/error.hpp"

namespace lcp {

/// What the command line changes on a grid. Positions are as it writes them: `ROW,COLUMN`.
struct GridEdits {
  std::vector<std::string> starts = {};  ///< In place of the map's.
  std::vector<std::string> labels = {};  ///< Each `NAME=ROW,COLUMN`.
  std::optional<std::string> action_order = {};

  /// The option of one of them; empty if there are none.
  std::string first_option() const {
    return !starts.empty() ? "--start" : !labels.empty() ? "--label" : action_order ? "--action-order" : "";
  }
};

/// `world` is a grid's. A changed cell gets a tile that is like its old one in all else. Throws `InputError`.
void apply_edits(const GridEdits& edits, JsonValue& world);

}  // namespace lcp
