#include "referee/referee.hpp"

#include <tuple>

#include "referee/arena.hpp"

namespace referee {
namespace {

enum Mode { travelling, settled, on_lap };

/// The controller's runs, following the three steps of docs/exports.md. State 0 is the violated task.
class Runs {
 public:
  struct Moment {
    int state;
    int stage;
    Mode mode;
  };

  Runs(const World& world, const Controller& controller) : controller_(controller) {
    for (const auto& [state, probability] : normalised(world.start))
      start[enter(state, {-1, 0, travelling})] += probability;
    for (int number = 1; number < size_of(moments); ++number) {
      const Moment now = moments[number];
      const Controller::Rule rule = controller.rule(now.state, now.stage);
      const auto take = [&](int action, Mode mode, Real chance) {
        if (chance <= 0) return;
        const World::Action& taken = world.states[now.state].actions[action];
        cost[number] += chance * taken.cost;
        for (const auto& [next, probability] : normalised(taken.to)) {
          const int target = enter(next, {now.state, now.stage, mode});
          chain[number][target] += chance * probability;
          if (controller.stages[now.stage].edges[next].accepting) can_accept[number] = 1;
        }
      };
      if (now.mode != settled) {
        take(now.mode == on_lap ? rule.lap : rule.travel, now.mode, 1);
        continue;
      }
      take(rule.rest, settled, 1 - rule.lap_chance - rule.wander_chance);
      take(rule.lap, on_lap, rule.lap_chance);
      for (const int action : rule.wander) take(action, settled, rule.wander_chance / size_of(rule.wander));
    }
  }

  std::vector<Moment> moments = {{-1, -1, travelling}};
  Chain chain = {{{0, 1}}};
  Vector cost = {0};
  std::vector<char> can_accept = {0};
  Row start;

 private:
  int enter(int state, Moment before) {
    const Controller::Edge edge = controller_.stages[before.stage].edges[state];
    if (edge.to < 0) return 0;
    Moment now{state, edge.to, edge.accepting ? settled : before.mode};
    const Controller::Rule rule = controller_.rule(state, edge.to);
    if (before.mode == travelling || rule.component != controller_.rule(before.state, before.stage).component) {
      if (rule.jump >= 0) now.stage = rule.jump;
      now.mode = controller_.rule(state, now.stage).settles ? settled : travelling;
    }
    const auto [entry, is_new] = numbers_.emplace(std::tuple(now.state, now.stage, now.mode), size_of(moments));
    if (is_new) {
      moments.push_back(now);
      chain.emplace_back();
      cost.push_back(0);
      can_accept.push_back(0);
    }
    return entry->second;
  }

  const Controller& controller_;
  std::map<std::tuple<int, int, Mode>, int> numbers_;
};

}  // namespace

Score score(const World& world, const std::string& policy, double lambda) {
  const Controller controller(world, policy);
  const Arena arena(world, controller);
  const Runs runs(world, controller);
  const int size = size_of(runs.chain);
  const Relation paths = paths_in(runs.chain);
  const auto leads_to = [&](int from, auto holds) {
    for (int state = 0; state < size; ++state) {
      if (paths[from][state] && holds(state)) return true;
    }
    return false;
  };

  // A run succeeds if it ends in a recurrent class that takes accepting edges.
  std::vector<char> transient(size);
  Vector wins(size, 0);
  Vector gains(size, 0);
  for (int state = 0; state < size; ++state) {
    transient[state] = is_recurrent(paths, state) ? 0 : 1;
    if (transient[state] || wins[state] > 0 || !leads_to(state, [&](int other) { return runs.can_accept[other]; }))
      continue;
    const Real gain = mean_reward(runs.chain, paths, state, runs.cost);
    for (int member = 0; member < size; ++member) {
      if (!paths[state][member]) continue;
      wins[member] = 1;
      gains[member] = gain;
    }
  }
  Vector chance = total_reward(runs.chain, transient, wins);
  for (int state = 0; state < size; ++state) {
    if (!leads_to(state, [&](int other) { return wins[other] > 0; })) chance[state] = 0;
  }

  const auto component = [&](int state) {
    return arena.nodes[arena.node_of(runs.moments[state].state, runs.moments[state].stage)].component;
  };
  Vector charged(size, 0);
  for (int state = 1; state < size; ++state) {
    const bool has_settled =
        component(state) >= 0 && !leads_to(state, [&](int other) { return component(other) != component(state); });
    if (!has_settled && !controller.stages[runs.moments[state].stage].finished)
      charged[state] = runs.cost[state] * chance[state];
  }

  const Real probability = expectation(runs.start, chance);
  if (probability == 0) return {};
  const Real paid = expectation(runs.start, total_reward(runs.chain, transient, charged));
  const Real gain = expectation(runs.start, total_reward(runs.chain, transient, gains));
  return {static_cast<double>(probability), static_cast<double>(paid / probability),
          static_cast<double>(gain / probability), static_cast<double>(paid + lambda * gain)};
}

}  // namespace referee
