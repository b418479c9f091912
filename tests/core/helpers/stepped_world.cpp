#include "helpers/stepped_world.hpp"

#include <doctest/doctest.h>

#include "formats/json/json.hpp"

namespace lcp::testing {
namespace {

std::string strangers_name(int state) { return "s" + std::to_string(state); }

}  // namespace

referee::World as_a_stranger(referee::World world, Random& random) {
  const bool has_ends = random.below(2) == 0;
  for (const Index number : indices_of(world.states)) {
    referee::World::State& state = world.states[number];
    const std::map<int, double> stay = {{number, 1}};
    state.variables = {{"state", json_string(strangers_name(static_cast<int>(number)))}};
    state.later = -1;
    std::sort(state.actions.begin(), state.actions.end(),
              [](const auto& left, const auto& right) { return left.name < right.name; });
    const auto stays = [&](const referee::World::Action& action) { return action.to == stay; };
    if (has_ends && std::all_of(state.actions.begin(), state.actions.end(), stays))
      state.actions = {{std::string(no_action), 0, stay}};
  }
  for (Index more = random.below(3); more > 0; --more) {
    const double share = random.below(2) == 0 ? 0.05 : 0.4;
    for (auto& start : world.start) start.second *= 1 - share;
    world.start[static_cast<int>(random.below(count_of(world.states)))] += share;
  }
  return world;
}

Observation SteppedWorld::reset() {
  steps_ = 0;
  return arrive(world_.start);
}

Observation SteppedWorld::step(Action action) {
  const referee::World::Action& taken = world_.states[here_].actions.at(index_of(action));
  if (steps_++ == most_steps_ || taken.name == no_action) FAIL("a step after the end of an episode");
  return arrive(taken.to);
}

Observation SteppedWorld::arrive(const std::map<int, double>& chances) {
  double left = random_.uniform();
  for (const auto& [state, chance] : chances) {
    here_ = state;
    if ((left -= chance) < 0) break;
  }
  if ((steps_ == 0 && starts_.insert(here_).second) || !met_.contains(here_)) {
    const referee::World::State& state = world_.states[here_];
    StateFacts facts{{state.labels.begin(), state.labels.end()}};
    for (const referee::World::Action& action : state.actions) {
      if (action.name != no_action) facts.costs[action.name] = action.cost;
    }
    met_[here_] = job_.meet(strangers_name(here_), facts, steps_ == 0, {});
  }
  return {met_[here_], steps_ == most_steps_};
}

}  // namespace lcp::testing
