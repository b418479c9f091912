#include "worlds/grid/grid_world.hpp"

#include <algorithm>
#include <utility>

#include "worlds/grid/grid_info.hpp"
#include "worlds/grid/grid_lookalikes.hpp"
#include "worlds/grid/grid_motion.hpp"
#include "worlds/label_list.hpp"

namespace lcp {
namespace {

struct GridLabels {
  explicit GridLabels(const Grid& grid) {
    for (const Tile& tile : grid.tiles) of_tile.push_back(list.number(tile.labels));
    for (const Mover& mover : grid.movers) of_mover.push_back(list.number({mover.label})[0]);
  }

  LabelList list;
  std::vector<std::vector<Index>> of_tile;
  std::vector<Index> of_mover;
};

class Explorer {
 public:
  Explorer(const Grid& grid, const Limits& limits, Progress& progress)
      : grid_(grid),
        limits_(limits),
        progress_(progress),
        labels_(grid),
        agent_(grid),
        motion_(grid),
        info_(std::make_shared<GridInfo>(grid, limits)),
        builder_(labels_.list.names(), limits) {}

  BuiltWorld explore(StateSet states) && {
    std::vector<Index> starts;
    for (const Index cell : grid_.cells()) {
      if (grid_.tile_at(cell).start) starts.push_back(cell);
    }
    refuse_if_plainly_too_large(starts);
    GridState start{.facing = first_facing()};
    for (const Mover& mover : grid_.movers) start.movers.push_back(mover.first_place);
    for (const Index cell : starts) {
      start.agent = cell;
      builder_.add_start(info_->number(start), 1.0 / count_of(starts));
    }
    expand_from(0);
    const Index reachable = info_->size();
    const bool is_complete = states == StateSet::reachable || number_all_placings();
    expand_from(reachable);
    World world = std::move(builder_).finish();
    world.space.is_complete = is_complete;
    world.space.representatives = find_representatives();
    return {std::move(world), info_};
  }

 private:
  bool has_heading() const { return grid_.moves == Moves::heading; }
  Direction first_facing() const { return has_heading() ? grid_.facing : Direction::stay; }

  void expand_from(Index first) {
    for (Index current = first; current < info_->size(); ++current) {
      const GridState state = (*info_)[WorldState{current}];
      next_.collected = info_->holdings(state);
      if (grid_.movers.empty()) {
        add_actions_alone(state);
      } else {
        for (const Index action : indices_of(agent_.actions())) add_action_among_movers(state, action);
      }
      builder_.end_state(labels_at(state));
    }
  }

  /// Of the agent, the movers and the pickups. Returns false, and adds none, if they would dwarf the reachable states.
  bool number_all_placings() {
    constexpr double always_affordable = 100'000;
    constexpr double most_per_reachable_state = 8;
    std::vector<Index> floor;
    std::uint64_t all_pickups = 0;
    for (const Index cell : grid_.cells()) {
      if (!grid_.tile_at(cell).wall) floor.push_back(cell);
      all_pickups |= info_->pickup_bit(cell);
    }
    const auto place_count = [&](const Mover& mover) {
      return mover.route.empty() ? floor.size() : mover.route.size();
    };
    double count = static_cast<double>(floor.size()) * (static_cast<double>(all_pickups) + 1) * (has_heading() ? 4 : 1);
    for (const Mover& mover : grid_.movers) count *= static_cast<double>(place_count(mover));
    if (count > std::max(always_affordable, most_per_reachable_state * info_->size()) ||
        count > static_cast<double>(limits_.states))
      return false;
    for (const Index placing : indices(static_cast<Index>(count))) {
      std::size_t digits = placing;
      const auto take = [&](std::size_t base) {
        return static_cast<Index>(std::exchange(digits, digits / base) % base);
      };
      GridState state{floor[take(floor.size())]};
      if (has_heading()) state.facing = straight_directions[take(straight_directions.size())];
      for (const Mover& mover : grid_.movers) {
        const Index place = take(place_count(mover));
        state.movers.push_back(mover.route.empty() ? floor[place] : place);
      }
      state.collected = digits;
      info_->number(state);
    }
    return true;
  }

  /// Spares the wait for the limit to be hit. A mover that ever walks at random can be found on about half of its
  /// region, wherever the others are.
  void refuse_if_plainly_too_large(const std::vector<Index>& starts) {
    if (grid_.movers.empty()) return;
    Numbering<std::array<Index, 2>> poses;
    for (const Index cell : starts) poses.number({cell, index_of(first_facing())});
    const AgentMotion::IsShut is_door = [&](Index cell) { return info_->is_shut_door(cell, 0); };
    for (Index next = 0; next < poses.size(); ++next) {
      const Pose from{poses[next][0], Direction{poses[next][1]}};
      for (const AgentMotion::Happenings& happenings : agent_.happenings(from)) {
        for (const auto happening : happenings) {
          const Pose to = agent_.pose_after(from, happening.state, is_door);
          poses.number({to.cell, index_of(to.facing)});
        }
      }
    }
    double states = poses.size();
    for (const Mover& mover : grid_.movers) {
      if (mover.chase < 1 && mover.route.empty()) states *= std::max(1.0, motion_.region_size(mover.first_place) / 2.0);
    }
    if (states > static_cast<double>(limits_.states)) refuse_states("The world", limits_);
  }

  std::vector<WorldState> find_representatives() const {
    std::vector<WorldState> representatives;
    if (std::none_of(grid_.tiles.begin(), grid_.tiles.end(), [](const Tile& tile) { return tile.pickup; }))
      return representatives;
    for (const Index number : indices(info_->size())) {
      GridState later = (*info_)[WorldState{number}];
      const bool just_took_one = info_->holdings(later) != later.collected;
      later.collected = info_->holdings(later);
      representatives.push_back((just_took_one ? info_->find(later) : std::nullopt).value_or(WorldState{number}));
    }
    return representatives;
  }

  void move_agent(const GridState& state, GridAction happening) {
    const Pose pose = agent_.pose_after({state.agent, state.facing}, happening, is_shut_);
    next_.agent = pose.cell;
    next_.facing = pose.facing;
  }

  /// Without movers each happening leads to one state, which the actions share.
  void add_actions_alone(const GridState& state) {
    std::array<Index, grid_action_count> state_after{};
    state_after.fill(none);
    const std::vector<AgentMotion::Happenings>& happenings = agent_.happenings({state.agent, state.facing});
    for (const Index action : indices_of(happenings)) {
      for (const auto [happening, probability] : happenings[action]) {
        Index& target = state_after[index_of(happening)];
        if (target == none) {
          move_agent(state, happening);
          target = info_->number(next_);
        }
        builder_.add_outcome(target, probability);
      }
      builder_.end_action(agent_.cost(state.agent, agent_.actions()[action]));
      progress_.advance(8 * happenings[action].size());
    }
  }

  void add_action_among_movers(const GridState& state, Index action) {
    const double cost = agent_.cost(state.agent, agent_.actions()[action]);
    const AgentMotion::Happenings& happenings = agent_.happenings({state.agent, state.facing})[action];
    for (const auto [happening, probability] : happenings) {
      move_agent(state, happening);
      next_.movers = state.movers;
      if (happenings.size() == 1) {
        const Index halfway = halfway_states_.number(info_->pack(next_));
        if (halfway < first_pair_into_.size()) return builder_.repeat_action(first_pair_into_[halfway], cost);
        first_pair_into_.push_back(builder_.pair_count());
      }
      for (const Index mover : indices_of(grid_.movers))
        motion_.find_steps(grid_.movers[mover], state.movers[mover], next_.agent, mover_steps_[mover]);
      add_outcomes(next_, 0, probability);
    }
    builder_.end_action(cost);
  }

  /// Every combination of the steps of the movers from `mover` on.
  void add_outcomes(GridState& next, Index mover, double probability) {
    if (mover == mover_steps_.size()) {
      builder_.add_outcome(info_->number(next), probability);
      progress_.advance(16);
      return;
    }
    for (const auto step : mover_steps_[mover]) {
      next.movers[mover] = step.state;
      add_outcomes(next, mover + 1, probability * step.probability);
    }
  }

  std::vector<Index> labels_at(const GridState& state) const {
    std::vector<Index> labels;
    if ((state.collected & info_->pickup_bit(state.agent)) == 0)
      labels = labels_.of_tile[grid_.tile_of_cell[state.agent]];
    for (const Index mover : indices_of(state.movers)) {
      if (grid_.movers[mover].cell_at(state.movers[mover]) == state.agent) labels.push_back(labels_.of_mover[mover]);
    }
    return labels;
  }

  const Grid& grid_;
  const Limits& limits_;
  Progress& progress_;
  GridLabels labels_;
  AgentMotion agent_;
  MoverMotion motion_;
  std::shared_ptr<GridInfo> info_;
  WorldBuilder builder_;
  /// The agent has surely moved, and the movers not yet. All actions that get there have the same outcomes.
  RunNumbering halfway_states_;
  std::vector<Index> first_pair_into_;
  GridState next_;
  AgentMotion::IsShut is_shut_ = [this](Index cell) { return info_->is_shut_door(cell, next_.collected); };
  std::vector<CellChances> mover_steps_ = std::vector<CellChances>(grid_.movers.size());
};

}  // namespace

std::vector<std::string> GridWorld::labels() const { return GridLabels(grid_).list.names(); }

std::optional<Vocabulary::Lookalike> GridWorld::lookalike(std::string_view word) const {
  return grid_lookalike(grid_, word);
}

BuiltWorld GridWorld::build(StateSet states, const Limits& limits, Progress& progress) const {
  return Explorer(grid_, limits, progress).explore(states);
}

std::optional<Dynamics> GridWorld::generic_dynamics(const Limits& limits, Progress& progress) const {
  Random random(1);
  // Never and always are rules, not numbers.
  const auto replace = [&](double& chance) {
    if (chance > 0 && chance < 1) chance = (1 + 2 * random.uniform()) / 4;
  };
  Grid generic = grid_;
  replace(generic.slip);
  for (Mover& mover : generic.movers) replace(mover.chase);
  for (Tile& tile : generic.tiles) {
    if (tile.slip) replace(*tile.slip);
    if (tile.wind) replace(tile.wind->chance);
  }
  return Explorer(generic, limits, progress).explore(StateSet::reachable).world.dynamics;
}

}  // namespace lcp
