#include "model/world_likeness.hpp"

namespace lcp {

WorldLikeness::WorldLikeness(const World& world, const std::vector<std::uint64_t>& keys) {
  const StateSpace& space = world.space;
  const auto bits = [](double number) { return __builtin_bit_cast(std::uint64_t, number); };
  std::vector<std::uint64_t> identities(keys.size());
  for (const Index state : indices_of(keys)) {
    keys_.number(keys[state]);
    identities[state] = hash_of(hash_of(keys[state]) + index_of(space.letter[state]));
  }
  hashes_ = identities;
  for (const Index state : indices_of(keys)) {
    for (const Index pair : space.pairs(WorldState{state})) {
      // A sum, since an edit renumbers the states and so reorders the outcomes.
      std::uint64_t row = bits(space.cost[pair]);
      for (const Index transition : world.dynamics.transitions(pair))
        row += hash_of(identities[world.dynamics.target[transition]] ^ bits(world.dynamics.probability[transition]));
      hashes_[state] = hash_of(hashes_[state] + row);
    }
  }
}

WorldEdit WorldLikeness::since(const WorldLikeness& before) const {
  WorldEdit edit{std::vector<Index>(hashes_.size()), {}};
  for (const Index state : indices_of(hashes_)) {
    const Index earlier = edit.earlier[state] = before.keys_.find(keys_[state]);
    if (earlier == none || before.hashes_[earlier] != hashes_[state]) edit.changed.push_back(state);
  }
  return edit;
}

}  // namespace lcp
