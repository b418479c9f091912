#include "worlds/grid/grid_text_map.hpp"

#include <algorithm>
#include <array>

#include "support/text.hpp"

namespace lcp {

bool GridTextMap::fits(Index most_locations_across) const {
  return std::max(grid_.rows, grid_.columns) <= most_locations_across;
}

std::string GridTextMap::draw(const StateSpace& space, WorldState focus, const ActionIn& action_in) const {
  const Scenery scenery = info_.scenery(focus);
  if (grid_.moves != Moves::heading) return draw_slice(info_.slice_through(space, focus), scenery, action_in);
  std::string text;
  for (const Direction facing : straight_directions) {
    text += "  Facing " + std::string(name_of(facing)) + ":\n" +
            draw_slice(info_.slice_facing(focus, facing), {scenery.movers, {}, index_of(facing)}, action_in);
  }
  return text;
}

std::string GridTextMap::draw_slice(const std::vector<std::optional<WorldState>>& slice, const Scenery& scenery,
                                    const ActionIn& action_in) const {
  // By `GridAction`.
  std::array<const char*, 12> arrows = {"•", "↑", "↓", "←", "→", "↖", "↗", "↙", "↘", "", "↺", "↻"};
  arrows[index_of(GridAction::forward)] = arrows[scenery.facing];
  const auto trimmed_line = [](const std::string& line) {
    return line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
  };
  std::string text;
  for (const Index row : indices(grid_.rows)) {
    std::string line = "  ";
    std::string fences_below = line;
    for (const Index cell : IndexRange{row * grid_.columns, (row + 1) * grid_.columns}) {
      const Tile& tile = grid_.tile_at(cell);
      const bool has_mover = std::find(scenery.movers.begin(), scenery.movers.end(), cell) != scenery.movers.end();
      const std::optional<WorldState> state = slice[cell];
      const auto action = state && !tile.trap && tile.teleport == none ? action_in(*state) : std::nullopt;
      const std::string symbol = has_mover ? "@" : printable(tile.symbol);
      const std::string mark = action ? arrows[info_.action_symbol(*action)] : tile.wall ? symbol : " ";
      line += (symbol == "." && action ? " " : symbol) + mark + (grid_.has_fence(cell, Direction::right) ? "│" : " ");
      fences_below += grid_.has_fence(cell, Direction::down) ? "── " : "   ";
    }
    text += trimmed_line(line);
    if (fences_below.find_first_not_of(' ') != std::string::npos) text += trimmed_line(fences_below);
  }
  return text;
}

std::string GridTextMap::key() const {
  const auto teleports = [](const Tile& tile) { return tile.teleport != none; };
  std::string key = "Arrows are moves and • stays. A cell with neither is hopeless, a trap, ";
  if (std::any_of(grid_.tiles.begin(), grid_.tiles.end(), teleports)) key += "a teleport, ";
  key += "or cannot occur at that stage.\n";
  if (grid_.moves == Moves::heading) key += "↺ turns left and ↻ turns right.\n";
  if (!grid_.fences.empty()) key += "Lines are thin walls.\n";
  return grid_.movers.empty() ? key : key + "@ is a mover. The arrows are for the movers standing there.\n";
}

}  // namespace lcp
