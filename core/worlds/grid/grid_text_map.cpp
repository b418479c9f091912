#include "worlds/grid/grid_text_map.hpp"

#include <algorithm>
#include <array>

#include "support/text.hpp"

namespace lcp {

bool GridTextMap::fits(Index most_locations_across) const {
  return std::max(grid_.rows, grid_.columns) <= most_locations_across;
}

std::string GridTextMap::draw(const StateSpace& space, WorldState focus, const ActionIn& action_in) const {
  constexpr std::array<const char*, 5> arrows = {"•", "↑", "↓", "←", "→"};  // By direction.
  const auto slice = info_.slice_through(space, focus);
  const std::vector<Index> movers = info_.scenery(focus).movers;
  std::string text;
  for (const Index cell : grid_.cells()) {
    const Tile& tile = grid_.tile_at(cell);
    const bool has_mover = std::find(movers.begin(), movers.end(), cell) != movers.end();
    const std::optional<WorldState> state = slice[cell];
    const auto action = state && !tile.trap ? action_in(*state) : std::nullopt;
    const std::string symbol = has_mover ? "@" : printable(tile.symbol);
    const std::string mark = action ? arrows[info_.action_symbol(*action)] : tile.wall ? symbol : " ";
    text += (cell % grid_.columns == 0 ? "  " : " ") + (symbol == "." && action ? " " : symbol) + mark;
    if (cell % grid_.columns + 1 == grid_.columns) text = text.substr(0, text.find_last_not_of(' ') + 1) + "\n";
  }
  return text;
}

std::string GridTextMap::key() const {
  const std::string arrows =
      "Arrows are moves and • stays. A cell with neither is hopeless, a trap, or cannot occur at that stage.\n";
  return grid_.movers.empty() ? arrows : arrows + "@ is a mover. The arrows are for the movers standing there.\n";
}

}  // namespace lcp
