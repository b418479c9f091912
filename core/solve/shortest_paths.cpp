#include "solve/shortest_paths.hpp"

#include <functional>
#include <queue>
#include <utility>

namespace lcp {

ShortestPaths shortest_paths(const Mdp& scc, const Values& cost) {
  struct Reached {
    double chance;
    double cost;
    Index owner;
  };
  std::vector<Reached> known(scc.choice_count());
  std::vector<Index> choice_of(scc.target.size());
  for (const Index state : scc.states()) {
    for (const Index choice : scc.choices(state)) {
      known[choice] = {0, cost[choice], state};
      for (const Index transition : scc.transitions(choice)) choice_of[transition] = choice;
    }
  }
  const Rows transitions_into = Rows::group(scc.target, scc.state_count());

  const Index exit = scc.state_count() - 1;
  ShortestPaths paths{Values(scc.state_count(), infinity), {}};
  paths.order.reserve(exit);
  using Entry = std::pair<double, Index>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
  open.emplace(paths.value[exit] = 0, exit);
  while (!open.empty()) {
    const auto [value, state] = open.top();
    open.pop();
    if (value > paths.value[state]) continue;
    if (state != exit) paths.order.push_back(state);
    for (const Index transition : transitions_into[state]) {
      Reached& choice = known[choice_of[transition]];
      if (paths.value[choice.owner] <= value) continue;
      choice.chance += scc.probability[transition];
      choice.cost += scc.probability[transition] * value;
      constexpr double far_from_overflow = 1e200;
      const double through = std::clamp(choice.cost / choice.chance, value, far_from_overflow);
      if (through < paths.value[choice.owner]) open.emplace(paths.value[choice.owner] = through, choice.owner);
    }
  }
  return paths;
}

}  // namespace lcp
