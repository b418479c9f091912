#include "worlds/grid/grid_lookalikes.hpp"

#include "support/graph.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

bool is_of_kind(const Tile& tile, std::string_view kind) {
  return (kind == "wall" && tile.wall) || (kind == "start" && tile.start) || (kind == "trap" && tile.trap) ||
         (kind == "pickup" && tile.pickup) || (kind == "door" && !tile.door.empty()) ||
         (kind == "ice" && tile.slip.value_or(0) > 0) || (kind == "wind" && tile.wind) ||
         (kind == "teleport" && tile.teleport != none);
}

}  // namespace

std::optional<Vocabulary::Lookalike> grid_lookalike(const Grid& grid, std::string_view word) {
  std::string kind = lower_case(std::string(word));
  if (kind.ends_with('s')) kind.pop_back();
  for (const GridAction action : grid.actions()) {
    if (name_of(action) == word) return {{"is an action. A task speaks only of the labels of cells."}};
  }
  if (kind == "fence" && !grid.fences.empty())
    return {{"is not a label. The agent can never cross a thin wall, so a task need not forbid it."}};
  if (kind == "mover" && !grid.movers.empty())
    return {{"is not a label. Each mover has its own, such as " + in_quotes(grid.movers[0].label) + "."}};

  Mask is_painted(grid.tiles.size(), false);
  for (const Index tile : grid.tile_of_cell) is_painted[tile] = true;
  const auto is_meant = [&](const Tile& tile) { return tile.symbol == word || is_of_kind(tile, kind); };
  const auto marks_just_those = [&](const std::string& label) {
    for (const Index number : indices_of(grid.tiles)) {
      const Tile& tile = grid.tiles[number];
      const bool has_label = std::find(tile.labels.begin(), tile.labels.end(), label) != tile.labels.end();
      if (is_painted[number] && has_label != is_meant(tile)) return false;
    }
    return std::none_of(grid.movers.begin(), grid.movers.end(),
                        [&](const Mover& mover) { return mover.label == label; });
  };
  for (const Index number : indices_of(grid.tiles)) {
    const Tile& tile = grid.tiles[number];
    if (!is_painted[number] || !is_meant(tile)) continue;
    if (tile.wall) return {{"is not a label. The agent can never enter a wall, so a task need not forbid it."}};
    const std::string remark =
        tile.symbol == word ? "is a symbol on the map, not a label."
        : kind == "door" ? "is a kind of cell, not a label: it opens once the agent has " + in_quotes(tile.door) + "."
                         : "is a kind of cell, not a label.";
    const auto label = std::find_if(tile.labels.begin(), tile.labels.end(), marks_just_those);
    if (label != tile.labels.end()) return {{remark, *label}};
    return {{remark + " To speak of such a cell, paint a label on it."}};
  }
  return std::nullopt;
}

}  // namespace lcp
