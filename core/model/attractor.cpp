#include "model/attractor.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <queue>
#include <utility>

namespace lcp {

namespace {

/// The marked states and all that can reach them by allowed choices.
Mask leading_to(const Predecessors& predecessors, const Mask& allowed, Mask marked) {
  std::vector<Index> found;
  for (const Index state : indices_of(marked)) {
    if (marked[state]) found.push_back(state);
  }
  for (std::size_t place = 0; place < found.size(); ++place) {
    for (const Index choice : predecessors.choices_into[found[place]]) {
      const Index owner = predecessors.owner[choice];
      if (marked[owner] || !allowed[choice]) continue;
      marked[owner] = true;
      found.push_back(owner);
    }
  }
  return marked;
}

}  // namespace

// Alternates two steps until nothing changes: a state that cannot reach the goal is lost, and a choice that can lead to
// a lost state is forbidden.
QualitativeReachability qualitative_reachability(const Mdp& mdp, const Mask& goal) {
  Mask allowed(mdp.choice_count(), false);
  std::vector<Index> ways_out(mdp.state_count(), 0);
  for (const Index state : mdp.states()) {
    if (goal[state]) continue;
    for (const Index choice : mdp.choices(state)) {
      if (mdp.all_targets(choice, [&](Index next) { return next == state; })) continue;
      allowed[choice] = true;
      ++ways_out[state];
    }
  }
  const Predecessors predecessors(mdp, allowed);
  QualitativeReachability found{leading_to(predecessors, allowed, goal), Mask(mdp.state_count(), true)};
  for (Mask can_reach = found.possible; can_reach != found.almost_sure;
       can_reach = leading_to(predecessors, allowed, goal)) {
    std::vector<Index> lost;
    const auto lose = [&](Index state) {
      found.almost_sure[state] = false;
      lost.push_back(state);
    };
    for (const Index state : mdp.states()) {
      if (found.almost_sure[state] && !can_reach[state]) lose(state);
    }
    for (std::size_t done = 0; done < lost.size();) {  // It grows on the way.
      for (const Index choice : predecessors.choices_into[lost[done++]]) {
        if (!allowed[choice]) continue;
        allowed[choice] = false;
        const Index owner = predecessors.owner[choice];
        if (--ways_out[owner] == 0 && found.almost_sure[owner]) lose(owner);
      }
    }
  }
  return found;
}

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
  const Mask arrives = reachable_from(reversed(StrategyGraph{mdp, strategy}), goal);
  if (std::find(arrives.begin(), arrives.end(), false) == arrives.end()) return false;
  const Strategy detour = attract(mdp, Mask(mdp.choice_count(), true), arrives);
  for (const Index state : mdp.states()) {
    if (detour[state] != none) strategy[state] = detour[state];
  }
  return true;
}

}  // namespace lcp
