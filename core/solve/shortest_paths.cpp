#include "solve/shortest_paths.hpp"

#include <array>
#include <functional>
#include <queue>
#include <utility>

namespace lcp {
namespace {

/// States by value, in buckets as wide as the cheapest step, within which their order does not matter (Dinitz, 1978).
/// They then keep the order in which they came, which on a map is from neighbour to neighbour.
class BucketQueue {
 public:
  explicit BucketQueue(double width) : per_value_(1 / width) {}

  /// `earlier` is the state's value when it was last pushed, or infinity.
  void push(Index state, double value, double earlier) {
    const double ahead = bucket_of(value);
    if (ahead >= ring_size) return far_.emplace(value, state);
    if (ahead == bucket_of(earlier)) return;
    ring_[(current_ + static_cast<Index>(ahead)) % ring_size].push_back(state);
    ++in_ring_;
  }

  /// `none` if it is empty. A state may come more than once.
  Index pop() {
    while (taken_ == ring_[current_ % ring_size].size()) {
      if (in_ring_ == 0 && far_.empty()) return none;
      ring_[current_++ % ring_size].clear();
      taken_ = 0;
      if (in_ring_ == 0) {
        origin_ = far_.top().first;
        current_ = 0;
      }
      for (; !far_.empty() && bucket_of(far_.top().first) < ring_size; far_.pop())
        push(far_.top().second, far_.top().first, infinity);
    }
    --in_ring_;
    return ring_[current_ % ring_size][taken_++];
  }

 private:
  static constexpr Index ring_size = 32;
  using Entry = std::pair<double, Index>;

  /// Counted from the current one.
  double bucket_of(double value) const { return std::max(0.0, std::floor((value - origin_) * per_value_) - current_); }

  double per_value_;
  double origin_ = 0;
  Index current_ = 0;
  std::size_t taken_ = 0;
  std::size_t in_ring_ = 0;
  std::array<std::vector<Index>, ring_size> ring_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> far_;
};

}  // namespace

ShortestPaths shortest_paths(const Mdp& scc, const Numbers& cost) {
  struct Reached {
    double cost;
    float chance;
    Index owner;
  };
  struct Arrival {
    Index choice;
    float probability;
  };
  constexpr double far_from_overflow = 1e200;
  constexpr double least_probability = 1e-37;  // That a float holds.
  const Index exit = scc.state_count() - 1;

  std::vector<Index> first_arrival(std::size_t{exit} + 3, 0);
  for (const Index next : scc.target) ++first_arrival[next + 2];
  std::partial_sum(first_arrival.begin(), first_arrival.end(), first_arrival.begin());
  std::vector<Arrival> arrivals(scc.target.size());
  std::vector<Reached> known(scc.choice_count());
  double cheapest = far_from_overflow;
  for (const Index state : scc.states()) {
    for (const Index choice : scc.choices(state)) {
      known[choice] = {cost[choice], 0, state};
      if (cost[choice] > 0) cheapest = std::min(cheapest, cost[choice]);
      for (const Index transition : scc.transitions(choice)) {
        arrivals[first_arrival[scc.target[transition] + 1]++] = {
            choice, static_cast<float>(std::max(least_probability, scc.probability[transition]))};
      }
    }
  }

  ShortestPaths paths{Values(scc.state_count(), infinity), {}};
  paths.order.reserve(scc.state_count());
  Mask is_done(scc.state_count(), false);
  BucketQueue open(std::max(cheapest, 1 / far_from_overflow));
  paths.value[exit] = 0;
  for (Index state = exit; state != none; state = open.pop()) {
    if (is_done[state]) continue;
    is_done[state] = true;
    if (state != exit) paths.order.push_back(state);
    if (paths.order.size() == exit) break;
    const double value = paths.value[state];
    for (const Index arrival : IndexRange{first_arrival[state], first_arrival[state + 1]}) {
      Reached& choice = known[arrivals[arrival].choice];
      double& best = paths.value[choice.owner];
      if (best <= value) continue;
      choice.chance += arrivals[arrival].probability;
      choice.cost += arrivals[arrival].probability * value;
      const double through = std::min(std::max(choice.cost / choice.chance, value), far_from_overflow);
      if (through < best && !is_done[choice.owner]) open.push(choice.owner, through, std::exchange(best, through));
    }
  }
  return paths;
}

}  // namespace lcp
