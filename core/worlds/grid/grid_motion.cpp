#include "worlds/grid/grid_motion.hpp"

#include <algorithm>
#include <numbers>

#include "support/scc_search.hpp"

namespace lcp {

double AgentMotion::cost(Index cell, GridAction action) const {
  return grid_.tile_at(cell).cost.value_or(grid_.cost) * (is_diagonal(action) ? std::numbers::sqrt2 : 1);
}

Index AgentMotion::cell_after(Index cell, Direction direction, const IsShut& is_shut) const {
  const auto through = [&](Index from, Direction way) {
    const Index next = from == none ? none : grid_.step(from, way);
    return next == from || is_shut(next) ? none : next;
  };
  if (!is_diagonal(step_towards(direction))) {
    const Index next = through(cell, direction);
    return next == none ? cell : next;
  }
  const Direction one = turned(direction, -1);
  const Direction other = turned(direction, 1);
  const Index next = through(through(cell, one), other);
  return next == none || through(through(cell, other), one) == none ? cell : next;
}

Pose AgentMotion::pose_after(Pose from, GridAction happening, const IsShut& is_shut) const {
  const Tile& tile = grid_.tile_at(from.cell);
  if (tile.trap) return from;
  if (tile.teleport != none) return {is_shut(tile.teleport) ? from.cell : tile.teleport, from.facing};
  if (happening == GridAction::turn_left || happening == GridAction::turn_right)
    return {from.cell, turned(from.facing, happening == GridAction::turn_left ? -2 : 2)};
  const Direction direction = happening == GridAction::forward ? from.facing : Direction{index_of(happening)};
  return {cell_after(from.cell, direction, is_shut), from.facing};
}

const std::vector<AgentMotion::Happenings>& AgentMotion::happenings(Pose from) {
  std::vector<Happenings>& known = happenings_[grid_.tile_of_cell[from.cell]][index_of(from.facing)];
  if (known.empty()) {
    for (const GridAction action : actions_)
      known.push_back(happenings_on(grid_.tile_at(from.cell), from.facing, action));
  }
  return known;
}

AgentMotion::Happenings AgentMotion::happenings_on(const Tile& tile, Direction facing, GridAction action) const {
  if (tile.trap || tile.teleport != none) return {{step_towards(Direction::stay), 1}};
  Happenings all;
  const auto add = [&](GridAction happening, double probability) {
    if (probability > 0) all.push_back({happening, probability});
  };
  const bool is_move = action != step_towards(Direction::stay) && action <= GridAction::forward;
  const double calm = tile.wind ? 1 - tile.wind->chance : 1;
  const double slip = is_move || grid_.drift == Drift::any ? tile.slip.value_or(grid_.slip) : 0;
  add(action, calm * (1 - slip));
  if (grid_.drift == Drift::any) {
    for (const GridAction other : actions_) add(other, calm * slip / count_of(actions_));
  } else if (grid_.drift == Drift::stuck) {
    add(step_towards(Direction::stay), calm * slip);
  } else if (slip > 0) {
    const Direction aim = action == GridAction::forward ? facing : Direction{index_of(action)};
    const int eighths = grid_.moves == Moves::eight ? 1 : 2;
    // The order of outcomes numbers the states, and with them what a seed draws.
    const Direction one = turned(aim, -eighths);
    const Direction other = turned(aim, eighths);
    for (const Direction side : {std::min(one, other), std::max(one, other)}) add(step_towards(side), calm * slip / 2);
  }
  if (tile.wind) add(step_towards(tile.wind->to), tile.wind->chance);
  return all;
}

MoverMotion::MoverMotion(const Grid& grid) {
  if (grid.movers.empty()) return;
  for (const Index cell : grid.cells()) {
    for (const Direction direction : straight_directions) {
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
