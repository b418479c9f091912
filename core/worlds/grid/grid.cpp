#include "worlds/grid/grid.hpp"

#include <array>

namespace lcp {

std::string_view name_of(Direction direction) {
  constexpr std::array<std::string_view, 5> names = {"stay", "up", "down", "left", "right"};
  return names[index_of(direction)];
}

Index Grid::step(Index cell, Direction direction) const {
  Index next = cell;
  if (direction == Direction::up && cell >= columns) next = cell - columns;
  if (direction == Direction::down && cell / columns + 1 < rows) next = cell + columns;
  if (direction == Direction::left && cell % columns > 0) next = cell - 1;
  if (direction == Direction::right && cell % columns + 1 < columns) next = cell + 1;
  return tile_at(next).wall ? cell : next;
}

std::vector<Direction> Grid::actions() const {
  std::vector<Direction> all = {Direction::stay, Direction::up, Direction::down, Direction::left, Direction::right};
  if (!stay) all.erase(all.begin());
  return all;
}

std::string Grid::cell_name(Index cell) const {
  return "[" + std::to_string(cell / columns) + ", " + std::to_string(cell % columns) + "]";
}

}  // namespace lcp
