#include "worlds/grid/grid_motion.hpp"

#include <algorithm>

namespace lcp {

CellChances agent_steps(const Grid& grid, Index cell, Direction action) {
  const Tile& tile = grid.tile_at(cell);
  if (tile.trap) return {{cell, 1}};
  CellChances steps;
  const auto add = [&](Direction direction, double probability) {
    if (probability > 0) steps.push_back({grid.step(cell, direction), probability});
  };
  const double calm = tile.wind ? 1 - tile.wind->chance : 1;
  const double slip = action == Direction::stay ? 0 : tile.slip.value_or(grid.slip);
  const bool vertical = action == Direction::up || action == Direction::down;
  add(action, calm * (1 - slip));
  add(vertical ? Direction::left : Direction::up, calm * slip / 2);
  add(vertical ? Direction::right : Direction::down, calm * slip / 2);
  if (tile.wind) add(tile.wind->to, tile.wind->chance);
  return steps;
}

MoverMotion::MoverMotion(const Grid& grid) {
  if (grid.movers.empty()) return;
  for (const Index cell : grid.cells()) {
    for (const Direction direction : {Direction::up, Direction::down, Direction::left, Direction::right}) {
      if (!grid.tile_at(cell).wall && grid.step(cell, direction) != cell) neighbours_.add(grid.step(cell, direction));
    }
    neighbours_.end_row();
  }
  regions_ = strongly_connected_components(neighbours_);
}

const std::vector<Index>& MoverMotion::walking_distances(Index agent) {
  if (const auto found = distances_.find(agent); found != distances_.end()) return found->second;
  constexpr std::size_t most_remembered = 64'000'000;
  if (distances_.size() * neighbours_.size() > most_remembered) distances_.clear();
  std::vector<Index>& distance = distances_[agent];
  distance.assign(neighbours_.size(), none);
  distance[agent] = 0;
  std::vector<Index> queue = {agent};
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const Index neighbour : neighbours_[queue[next]]) {
      if (distance[neighbour] != none) continue;
      distance[neighbour] = distance[queue[next]] + 1;
      queue.push_back(neighbour);
    }
  }
  return distance;
}

void MoverMotion::find_steps(const Mover& mover, Index place, Index agent, CellChances& steps) {
  steps.clear();
  const Index cell = mover.cell_at(place);
  if (!mover.route.empty()) return steps.push_back({cell == agent ? place : (place + 1) % count_of(mover.route), 1});
  const auto open = neighbours_[cell];
  if (cell == agent || open.empty()) return steps.push_back({cell, 1});
  const double chase = regions_.of[cell] == regions_.of[agent] ? mover.chase : 0;
  const Index* distance = chase > 0 ? walking_distances(agent).data() : nullptr;
  const auto is_nearer = [&](Index next) { return distance != nullptr && distance[next] < distance[cell]; };
  const auto nearer_count = static_cast<double>(std::count_if(open.begin(), open.end(), is_nearer));
  for (const Index next : open) {
    const double probability = (1 - chase) / count_of(open) + (is_nearer(next) ? chase / nearer_count : 0);
    if (probability > 0) steps.push_back({next, probability});
  }
}

}  // namespace lcp
