#include "learn/counts.hpp"

#include <algorithm>
#include <utility>

namespace lcp {
namespace {

void add_outcome(std::vector<Outcome>& known, Outcome outcome) {
  auto place = std::lower_bound(known.begin(), known.end(), outcome.state,
                                [](const Outcome& entry, WorldState state) { return entry.state < state; });
  if (place == known.end() || place->state != outcome.state) place = known.insert(place, {outcome.state, 0});
  place->count += outcome.count;
}

}  // namespace

void Counts::add(Index pair, const std::vector<Outcome>& outcomes) {
  std::vector<Outcome>& known = outcomes_[pair];
  const std::size_t known_before = known.size();
  for (const Outcome outcome : outcomes) {
    if (outcome.count == 0) continue;
    add_outcome(known, outcome);
    samples_[pair] += outcome.count;
    total_ += outcome.count;
  }
  transitions_ += known.size() - known_before;
}

void Counts::add_start(Outcome start) {
  if (start.count > 0) add_outcome(starts_, start);
  resets_ += start.count;
}

void Counts::grow_to(Index pair_count) {
  outcomes_.resize(pair_count);
  samples_.resize(pair_count, 0);
}

World Counts::estimate(StateSpace space) const {
  if (!space.start_is_known) {
    space.initial.clear();
    for (const Outcome start : starts_)
      space.initial.push_back({start.state, static_cast<double>(start.count) / static_cast<double>(resets_)});
  }
  Dynamics dynamics;
  for (const Index state : indices(space.state_count())) {
    if (space.is_terminal(WorldState{state})) dynamics.add_transition(state, 1);
    for (const Index pair : space.pairs(space.representative(WorldState{state}))) {
      for (const Outcome outcome : outcomes_[pair]) {
        dynamics.add_transition(index_of(outcome.state),
                                static_cast<double>(outcome.count) / static_cast<double>(samples_[pair]));
      }
      dynamics.end_pair();
    }
  }
  return {std::move(space), std::move(dynamics)};
}

void draw_into(Counts& counts, Simulator& simulator, const std::vector<PairRequest>& requests, Progress& progress) {
  // Larger batches save round trips, and lose more if the simulator fails.
  constexpr std::size_t most_requests = 1000;
  constexpr std::uint64_t most_single_draws = 100'000;
  const std::uint64_t most_draws = simulator.draws_in_bulk() ? limit::samples : most_single_draws;
  const StateSpace& space = simulator.space();
  std::vector<Request> batch;
  std::uint64_t draws = 0;
  const auto send = [&] {
    const auto replies = simulator.draw(batch);
    for (const Index number : indices_of(batch))
      counts.add(space.pair(batch[number].state, batch[number].action), replies.at(number));
    progress.advance(100 * batch.size() + (simulator.draws_in_bulk() ? 0 : 20 * static_cast<std::size_t>(draws)));
    batch.clear();
    draws = 0;
  };
  for (PairRequest request : requests) {
    while (request.count > 0) {
      batch.push_back(
          {space.state_of(request.pair), space.action_of(request.pair), std::min(request.count, most_draws - draws)});
      request.count -= batch.back().count;
      draws += batch.back().count;
      if (batch.size() == most_requests || draws == most_draws) send();
    }
  }
  if (!batch.empty()) send();
}

}  // namespace lcp
