#include "session/patrol_order.hpp"

#include <numeric>

#include "support/text.hpp"

namespace lcp {
namespace {

constexpr Index most_places_in_any_order = 8;
/// Three places in any order take 4 automaton states where turns take 3, so any world can afford them.
constexpr Index least_places_in_any_order = 3;
/// Of the world's transitions times the automaton's states. A plan for so many takes a few seconds.
constexpr std::size_t most_product_transitions = 4'000'000;

using Order = std::vector<Index>;
/// From place to place.
using Distances = std::vector<std::vector<double>>;

/// The fewest steps, with all luck, from any state of a place to the nearest of each other one.
std::vector<double> distances_from(const Mask& source, const std::vector<Mask>& places, const Mask& fatal,
                                   const World& world) {
  const StateSpace& space = world.space;
  std::vector<Index> steps(space.state_count(), none);
  std::vector<Index> queue;
  for (const Index state : indices(space.state_count())) {
    if (!source[index_of(space.letter[state])]) continue;
    steps[state] = 0;
    queue.push_back(state);
  }
  std::vector<Index> steps_to_letter(fatal.size(), space.state_count());
  for (std::size_t done = 0; done < queue.size(); ++done) {
    const Index state = queue[done];
    Index& least = steps_to_letter[index_of(space.letter[state])];
    least = std::min(least, steps[state]);
    for (const Index pair : space.pairs(WorldState{state})) {
      for (const Index transition : world.dynamics.transitions(pair)) {
        const Index next = world.dynamics.target[transition];
        if (steps[next] != none || fatal[index_of(space.letter[next])]) continue;
        steps[next] = steps[state] + 1;
        queue.push_back(next);
      }
    }
  }
  std::vector<double> distances(places.size(), space.state_count());
  for (const Index place : indices_of(places)) {
    for (const Index letter : indices_of(fatal)) {
      if (places[place][letter]) distances[place] = std::min<double>(distances[place], steps_to_letter[letter]);
    }
  }
  return distances;
}

double length_of(const Order& round, const Distances& distances) {
  double length = 0;
  for (const Index turn : indices_of(round)) length += distances[round[turn]][round[(turn + 1) % round.size()]];
  return length;
}

Order nearest_neighbour_round(Index first, const Distances& distances) {
  Order round(distances.size());
  std::iota(round.begin(), round.end(), 0);
  std::swap(round[0], round[first]);
  for (auto next = round.begin() + 1; next != round.end(); ++next) {
    const std::vector<double>& from = distances[*(next - 1)];
    std::iter_swap(
        next, std::min_element(next, round.end(), [&](Index one, Index other) { return from[one] < from[other]; }));
  }
  return round;
}

/// Reverses a stretch (2-opt), or moves its first or last place to its other end, for as long as that helps.
Order improved(Order round, const Distances& distances) {
  double length = length_of(round, distances);
  for (double before = length + 1; length < before;) {
    before = length;
    for (std::ptrdiff_t first = 0; first < std::ssize(round); ++first) {
      for (std::ptrdiff_t last = first + 2; last <= std::ssize(round); ++last) {
        for (const std::ptrdiff_t pivot : {first, first + 1, last - 1}) {
          Order changed = round;
          if (pivot == first) std::reverse(changed.begin() + first, changed.begin() + last);
          std::rotate(changed.begin() + first, changed.begin() + pivot, changed.begin() + last);
          if (length_of(changed, distances) >= length) continue;
          round = std::move(changed);
          length = length_of(round, distances);
        }
      }
    }
  }
  return round;
}

Order short_round(const Distances& distances) {
  // Improving a round takes time cubic in its places, so long ones get fewer tries.
  constexpr Index places_in_all_tries = 256;
  Order best;
  for (const Index first :
       indices(std::clamp<Index>(places_in_all_tries / count_of(distances), 1, count_of(distances)))) {
    Order round = improved(nearest_neighbour_round(first, distances), distances);
    if (best.empty() || length_of(round, distances) < length_of(best, distances)) best = std::move(round);
  }
  return best;
}

}  // namespace

Patrolling patrolling_in(const World& world, Warnings& warnings) {
  const std::size_t size = std::max<std::size_t>(world.dynamics.target.size(), world.space.pair_count());
  Index most = most_places_in_any_order;
  while (most > least_places_in_any_order && size > most_product_transitions >> (most - 1)) --most;
  return {
      most, [&, most, has_warned = false](const std::vector<Mask>& places, const Mask& fatal) mutable {
        if (!std::exchange(has_warned, true)) {
          warnings.push_back({"The order of these " + format_count(count_of(places)) + " places to patrol comes from " +
                                  (world.has_dynamics() ? "a heuristic" : "their names") +
                                  ", so a quicker lap may exist. In this world the best order is found for up to " +
                                  format_count(most) + ". The best chance and cost per step do not depend on it.",
                              {"spec"}});
        }
        Distances distances;
        for (const Mask& place : places) distances.push_back(distances_from(place, places, fatal, world));
        return short_round(distances);
      }};
}

}  // namespace lcp
