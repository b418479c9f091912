#include "model/attractor.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <queue>
#include <utility>

#include "support/passes.hpp"

namespace lcp {

namespace {

/// Whether each state has a successor that is seen to arrive, in a few passes. If so, the strategy is proper.
bool plainly_arrives(const Mdp& mdp, const Strategy& strategy, Mask arrives) {
  std::vector<Index> open(mdp.state_count());
  std::iota(open.begin(), open.end(), 0);
  settle_in_passes(open, [&](Index state) -> bool {
    const auto is_open = [&](Index next) { return !arrives[next]; };
    if (strategy[state] != none && !mdp.all_targets(strategy[state], is_open)) arrives[state] = true;
    return arrives[state];
  });
  return open.empty();
}

}  // namespace

// Dijkstra's algorithm backwards. A transition is as long as the tries that it takes on average.
Strategy attract(const Mdp& mdp, const Mask& allowed, const Mask& goal) {
  const Predecessors predecessors(mdp, allowed);
  Strategy strategy(mdp.state_count(), none);
  std::vector<double> distance(mdp.state_count(), std::numeric_limits<double>::infinity());
  using Entry = std::pair<double, Index>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
  for (const Index state : mdp.states()) {
    if (goal[state]) open.emplace(distance[state] = 0, state);
  }
  while (!open.empty()) {
    const auto [so_far, state] = open.top();
    open.pop();
    if (so_far > distance[state]) continue;
    for (const Index choice : predecessors.choices_into[state]) {
      const Index owner = predecessors.owner[choice];
      if (distance[owner] <= so_far) continue;
      double chance = 0;
      for (const Index transition : mdp.transitions(choice)) {
        if (mdp.target[transition] == state) chance += mdp.probability[transition];
      }
      constexpr double least_chance = 1e-12;  // Keeps distances finite.
      const double through = so_far + 1 / (chance + least_chance);
      if (through >= distance[owner]) continue;
      strategy[owner] = choice;
      open.emplace(distance[owner] = through, owner);
    }
  }
  return strategy;
}

bool reroute(const Mdp& mdp, Strategy& strategy, const Mask& goal) {
  if (plainly_arrives(mdp, strategy, goal)) return false;
  const Mask arrives = reachable_from(reversed(StrategyGraph{mdp, strategy}), goal);
  if (arrives.all()) return false;
  const Strategy detour = attract(mdp, Mask(mdp.choice_count(), true), arrives);
  for (const Index state : mdp.states()) {
    if (detour[state] != none) strategy[state] = detour[state];
  }
  return true;
}

}  // namespace lcp
