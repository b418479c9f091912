#include "worlds/grid/grid.hpp"

#include <algorithm>

namespace lcp {

std::string_view name_of(Direction direction) { return name_of(step_towards(direction)); }

std::string_view name_of(GridAction action) {
  constexpr std::array<std::string_view, 12> names = {"stay",       "up",      "down",     "left",
                                                      "right",      "up-left", "up-right", "down-left",
                                                      "down-right", "forward", "left",     "right"};
  return names[index_of(action)];
}

Direction turned(Direction direction, int eighths) {
  constexpr std::array clockwise = {Direction::up,   Direction::up_right,  Direction::right, Direction::down_right,
                                    Direction::down, Direction::down_left, Direction::left,  Direction::up_left};
  const auto place = std::find(clockwise.begin(), clockwise.end(), direction) - clockwise.begin();
  return clockwise[static_cast<std::size_t>(place + eighths + 8) % 8];
}

Index Grid::neighbour(Index cell, Direction direction) const {
  const Index size = rows * columns;
  const auto across_edge = [&](Index opposite) { return wrap ? opposite : none; };
  switch (direction) {
    case Direction::up: return cell >= columns ? cell - columns : across_edge(cell + size - columns);
    case Direction::down: return cell + columns < size ? cell + columns : across_edge(cell % columns);
    case Direction::left: return cell % columns > 0 ? cell - 1 : across_edge(cell + columns - 1);
    case Direction::right: return cell % columns + 1 < columns ? cell + 1 : across_edge(cell + 1 - columns);
    default: return cell;
  }
}

Index Grid::step(Index cell, Direction direction) const {
  const Index next = neighbour(cell, direction);
  return next == none || has_fence(cell, direction) || tile_at(next).wall ? cell : next;
}

bool Grid::add_fence(Index cell, Index other) {
  bool is_added = false;
  for (const Direction direction : straight_directions) {
    if (cell == other || neighbour(cell, direction) != other) continue;
    fences.resize(tile_of_cell.size());
    fences[cell] |= 1U << index_of(direction);
    fences[other] |= 1U << index_of(turned(direction, 4));
    is_added = true;
  }
  return is_added;
}

std::vector<GridAction> Grid::actions() const {
  std::vector<GridAction> all;
  if (stay) all.push_back(step_towards(Direction::stay));
  if (moves == Moves::heading) {
    all.insert(all.end(), {GridAction::forward, GridAction::turn_left, GridAction::turn_right});
  } else {
    for (const Index number : indices(moves == Moves::eight ? 8 : 4)) all.push_back(GridAction{number + 1});
  }
  return all;
}

std::string Grid::cell_name(Index cell) const {
  return "[" + std::to_string(cell / columns) + ", " + std::to_string(cell % columns) + "]";
}

}  // namespace lcp
