#include "model/attractor.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <queue>
#include <utility>

namespace lcp {

// Alternates two steps until nothing changes: a state that cannot reach the goal is lost, and a choice that can lead to
// a lost state is forbidden.
Mask sure_to_reach(const Mdp& mdp, const Mask& goal) {
  const Predecessors predecessors(mdp);
  Mask allowed(mdp.choice_count(), true);
  std::vector<Index> ways_out(mdp.state_count(), 0);
  for (const Index choice : indices(mdp.choice_count())) {
    const Index state = predecessors.owner[choice];
    allowed[choice] = !mdp.all_targets(choice, [&](Index next) { return next == state; });
    if (allowed[choice]) ++ways_out[state];
  }
  Mask sure(mdp.state_count(), true);
  while (true) {
    const Mask can_reach = reachable_from(graph_of(mdp, allowed).transposed(mdp.state_count()), goal);
    std::vector<Index> lost;
    const auto lose = [&](Index state) {
      sure[state] = false;
      lost.push_back(state);
    };
    for (const Index state : mdp.states()) {
      if (sure[state] && !can_reach[state]) lose(state);
    }
    if (lost.empty()) return sure;
    while (!lost.empty()) {
      const Index state = lost.back();
      lost.pop_back();
      for (const Index choice : predecessors.choices_into[state]) {
        if (!allowed[choice]) continue;
        allowed[choice] = false;
        const Index owner = predecessors.owner[choice];
        if (--ways_out[owner] == 0 && sure[owner] && !goal[owner]) lose(owner);
      }
    }
  }
}

// Dijkstra's algorithm backwards. A transition is as long as the tries that it takes on average.
Strategy attract(const Mdp& mdp, const Mask& allowed, const Mask& goal) {
  const Predecessors predecessors(mdp);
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
      if (!allowed[choice] || distance[owner] <= so_far) continue;
      double chance = 0;
      for (const Index transition : mdp.transitions(choice)) {
        if (mdp.target[transition] == state) chance += mdp.probability[transition];
      }
      const double through = so_far + 1 / (chance + 1e-12);
      if (through >= distance[owner]) continue;
      strategy[owner] = choice;
      open.emplace(distance[owner] = through, owner);
    }
  }
  return strategy;
}

bool reroute(const Mdp& mdp, Strategy& strategy, const Mask& goal) {
  const Mask arrives = reachable_from(graph_of(mdp, strategy).transposed(mdp.state_count()), goal);
  if (std::find(arrives.begin(), arrives.end(), false) == arrives.end()) return false;
  const Strategy detour = attract(mdp, Mask(mdp.choice_count(), true), arrives);
  for (const Index state : mdp.states()) {
    if (detour[state] != none) strategy[state] = detour[state];
  }
  return true;
}

}  // namespace lcp
