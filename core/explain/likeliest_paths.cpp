#include "explain/likeliest_paths.hpp"

#include <queue>
#include <utility>

#include "support/portable_math.hpp"

namespace lcp {

LikeliestPaths::LikeliestPaths(const Mdp& chain)
    : LikeliestPaths(chain, [&chain](Index state) {
        const IndexRange choices = chain.choices(state);
        return choices.empty() ? IndexRange{0, 0} : chain.transitions(choices.first);
      }) {}

std::optional<ChainPath> LikeliestPaths::find(const std::vector<Weighted<Index>>& starts, const IsLast& is_last) {
  ++search_;
  using Entry = std::pair<double, Index>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
  WayIn last;
  const auto improves = [&](double surprise, const WayIn& known) {
    return known.search != search_ || surprise < known.surprise;
  };
  const auto reach = [&](Index from, Index transition, Weighted<Index> to, double so_far) {
    if (to.probability <= 0) return;
    const WayIn way{search_, from, transition, so_far + std::max(0.0, -portable_log(to.probability))};
    if (!improves(way.surprise, last)) return;
    if (to.state >= way_in_.size()) way_in_.resize(2 * std::size_t{to.state} + 1);
    if (is_last(from, to.state)) {
      last = way;
    } else if (improves(way.surprise, way_in_[to.state])) {
      way_in_[to.state] = way;
      open.emplace(way.surprise, to.state);
    }
  };

  for (const Index start : indices_of(starts)) reach(none, start, starts[start], 0);
  while (!open.empty() && improves(open.top().first, last)) {
    const auto [surprise, state] = open.top();
    open.pop();
    if (surprise > way_in_[state].surprise) continue;
    const IndexRange row = transitions_of_(state);
    for (const Index transition : row)
      reach(state, transition, {chain_.target[transition], chain_.probability[transition]}, surprise);
    transitions_seen_ += row.size();
  }
  if (last.search != search_) return std::nullopt;

  std::vector<Index> transitions;
  for (; last.from != none; last = way_in_[last.from]) transitions.push_back(last.transition);
  std::reverse(transitions.begin(), transitions.end());
  return ChainPath{last.transition, std::move(transitions)};
}

}  // namespace lcp
