#include "learn/certified/estimate.hpp"

#include <algorithm>

namespace lcp {

// A frequency is within its interval, but for one below beta.
World plausible_estimate(const Counts& counts, const Confidence& confidence, const StateSpace& space) {
  World world = counts.estimate(space);
  for (const Index state : indices(space.state_count())) {
    Index own_pair = space.pairs(WorldState{state}).first;
    for (const Index pair : space.pairs(space.representative(WorldState{state}))) {
      const std::vector<Interval>& seen = confidence[pair].seen;
      double* const chances = world.dynamics.probability.data() + world.dynamics.transitions(own_pair++).first;
      double lacking = 0;
      double spare = 0;
      for (const Index outcome : indices_of(seen)) {
        lacking += std::max(0.0, seen[outcome].lower - chances[outcome]);
        spare += std::max(0.0, chances[outcome] - seen[outcome].lower);
      }
      if (lacking == 0) continue;
      const double kept = lacking < spare ? 1 - lacking / spare : 0;
      for (const Index outcome : indices_of(seen))
        chances[outcome] = seen[outcome].lower + kept * std::max(0.0, chances[outcome] - seen[outcome].lower);
    }
  }
  return world;
}

bool is_exact(const Confidence& confidence, Index pair) {
  constexpr double no_room = 1e-10;  // Above what the slack on beta leaves.
  double room = 1;
  for (const Interval interval : confidence[pair].seen) room -= interval.lower;
  return room < no_room;
}

// By repeated squaring, since `std::pow` rounds differently from one platform to the next.
double miss_probability(const Confidence& confidence, Index pair) {
  if (confidence.has_known_support(pair)) return 0;
  double probability = 1;
  double factor = 1 - confidence.beta();
  for (std::uint64_t left = confidence[pair].samples; left > 0; left /= 2, factor *= factor) {
    if (left % 2 == 1) probability *= factor;
  }
  return probability;
}

}  // namespace lcp
