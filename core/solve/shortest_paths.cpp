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

struct Arrival {
  Index from;
  float length;  ///< In units.
};

/// An SCC's transitions by their targets, each as long as the tries that it takes would cost.
struct Arrivals {
  /// Only those that have at least `least_share` of the probability of their choice's likeliest.
  Arrivals(const Mdp& scc, const Numbers& cost, double unit, double least_share) : first(scc.state_count() + 2, 0) {
    constexpr double longest = 1e37;  // That a float holds.
    const double* const probability = scc.probability.data();
    std::vector<std::pair<Index, Arrival>> by_source;
    by_source.reserve(scc.target.size());
    for (const Index state : scc.states()) {
      for (const Index choice : scc.choices(state)) {
        double most = 0;
        for (const Index transition : scc.transitions(choice)) most = std::max(most, probability[transition]);
        for (const Index transition : scc.transitions(choice)) {
          if (probability[transition] < least_share * most) continue;
          const auto length = static_cast<float>(std::min(longest, cost[choice] / (unit * probability[transition])));
          by_source.push_back({scc.target[transition], {state, length}});
          ++first[scc.target[transition] + 2];
          if (length > 0) shortest = std::min<double>(shortest, length);
        }
      }
    }
    std::partial_sum(first.begin(), first.end(), first.begin());
    all.resize(by_source.size());
    for (const auto& [target, arrival] : by_source) all[first[target + 1]++] = arrival;
  }

  std::vector<Index> first;
  std::vector<Arrival> all;
  double shortest = 1;
};

ShortestPaths search_back(Index exit, const Arrivals& arrivals) {
  ShortestPaths paths{Values(exit + 1, infinity), {}};
  paths.order.reserve(exit);
  Mask is_done(exit + 1, false);
  BucketQueue open(arrivals.shortest);
  paths.value[exit] = 0;
  for (Index state = exit; state != none; state = open.pop()) {
    if (is_done[state]) continue;
    is_done[state] = true;
    if (state != exit) paths.order.push_back(state);
    const double value = paths.value[state];
    for (const Index arrival : IndexRange{arrivals.first[state], arrivals.first[state + 1]}) {
      const auto [from, length] = arrivals.all[arrival];
      double& best = paths.value[from];
      if (value + length < best && !is_done[from]) open.push(from, value + length, std::exchange(best, value + length));
    }
  }
  return paths;
}

}  // namespace

ShortestPaths shortest_paths(const Mdp& scc, const Numbers& cost) {
  constexpr double likely_share = 0.25;
  constexpr double far_from_overflow = 1e200;
  const Index exit = scc.state_count() - 1;
  const double unit = std::ldexp(1, std::ilogb(std::clamp(cost.most(), 1 / far_from_overflow, far_from_overflow)));
  ShortestPaths paths = search_back(exit, Arrivals(scc, cost, unit, likely_share));
  if (paths.order.size() < exit) paths = search_back(exit, Arrivals(scc, cost, unit, 0));
  for (double& value : paths.value) value *= unit;
  return paths;
}

}  // namespace lcp
