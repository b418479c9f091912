#include "learn/counts.hpp"

#include <algorithm>
#include <utility>

namespace lcp {

bool Counts::add(Index pair, const std::vector<Outcome>& outcomes) {
  std::vector<Outcome>& known = outcomes_[pair];
  const std::size_t known_before = known.size();
  for (const Outcome outcome : outcomes) {
    auto place = std::lower_bound(known.begin(), known.end(), outcome.state,
                                  [](const Outcome& entry, WorldState state) { return entry.state < state; });
    if (place == known.end() || place->state != outcome.state) place = known.insert(place, {outcome.state, 0});
    place->count += outcome.count;
    samples_[pair] += outcome.count;
    total_ += outcome.count;
  }
  return known.size() > known_before;
}

World Counts::estimate(Outline outline) const {
  Mdp dynamics;
  for (const Index state : indices(outline.state_count())) {
    for (const Index pair : outline.pairs(WorldState{state})) {
      for (const Outcome outcome : outcomes_[pair]) {
        dynamics.add_transition(index_of(outcome.state),
                                static_cast<double>(outcome.count) / static_cast<double>(samples_[pair]));
      }
      dynamics.end_choice(outline.cost[pair]);
    }
    dynamics.end_state();
  }
  return {std::move(outline), std::move(dynamics)};
}

}  // namespace lcp
