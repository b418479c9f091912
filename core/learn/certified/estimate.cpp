#include "learn/certified/estimate.hpp"

#include <algorithm>

namespace lcp {
namespace {

// A frequency is within its interval, but for one below beta.
Values plausible_chances(const Confidence::Row& row) {
  double lacking = 0;
  double spare = 0;
  for (const Confidence::Successor& successor : row.seen) {
    lacking += std::max(0.0, successor.probability.lower - successor.frequency);
    spare += std::max(0.0, successor.frequency - successor.probability.lower);
  }
  const double kept = lacking < spare ? 1 - lacking / spare : 0;
  Values chances;
  for (const auto& [state, probability, frequency] : row.seen)
    chances.push_back(lacking == 0 ? frequency
                                   : probability.lower + kept * std::max(0.0, frequency - probability.lower));
  return chances;
}

}  // namespace

World plausible_estimate(const Confidence& confidence, const StateSpace& space) {
  World world{space, {}};
  if (!space.start_is_known) {
    world.space.initial.clear();
    const Values chances = plausible_chances(confidence.start());
    for (const Index start : indices_of(chances))
      world.space.initial.push_back({confidence.start().seen[start].state, chances[start]});
  }
  for (const Index state : indices(space.state_count())) {
    for (const Index pair : space.pairs(space.representative(WorldState{state}))) {
      const Values chances = plausible_chances(confidence[pair]);
      for (const Index outcome : indices_of(chances))
        world.dynamics.add_transition(index_of(confidence[pair].seen[outcome].state), chances[outcome]);
      world.dynamics.end_pair();
    }
  }
  return world;
}

bool is_exact(const Confidence::Row& row) {
  constexpr double no_room = 1e-10;  // Above what the slack on beta leaves.
  double room = 1;
  for (const Confidence::Successor& successor : row.seen) room -= successor.probability.lower;
  return room < no_room;
}

// By repeated squaring, since `std::pow` rounds differently from one platform to the next.
double miss_probability(const Confidence& confidence, Index pair) {
  if (confidence.has_known_support(pair) || confidence.beta() == 0) return confidence[pair].unseen;
  double probability = 1;
  double factor = 1 - confidence.beta();
  for (std::uint64_t left = confidence[pair].samples; left > 0; left /= 2, factor *= factor) {
    if (left % 2 == 1) probability *= factor;
  }
  return probability;
}

}  // namespace lcp
