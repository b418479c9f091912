#include "explain/walk/learning_films.hpp"

#include "explain/walk/pruning_film.hpp"

namespace lcp {

void LearningFilmer::add_to_round(Film film, Frame frame) {
  frame.number = rounds_seen_;
  if (recording_[film].size() == recording_.rounds.size()) recording_[film].pop_back();
  recording_[film].push_back(std::move(frame));
}

void LearningFilmer::see_samples(const Counts& counts, const PairIntervals& intervals) {
  if (recording_.rounds.empty() || counts.total() > recording_.rounds.back().samples)
    return add_round(counts, intervals);
  ++rounds_seen_;
}

void LearningFilmer::add_round(const Counts& counts, const PairIntervals& intervals) {
  if (last_is_spare_) {
    recording_.rounds.pop_back();
  } else {
    earlier_samples_ = std::move(last_samples_);
    earlier_samples_.resize(counts.pair_count(), 0);
  }
  last_samples_ = counts.samples_by_pair();
  last_is_spare_ = !round_schedule_.is_due(++rounds_seen_, recording_.states.size());

  RoundRecord& round = recording_.rounds.emplace_back(RoundRecord{rounds_seen_, counts.total()});
  if (intervals.seen) round.known_supports = 0;
  for (const Index pair : indices(counts.pair_count())) {
    if (counts.samples(pair) == 0) continue;
    ++round.sampled_pairs;
    const double unseen = intervals.seen ? intervals.unseen(pair) : 1;
    if (unseen == 0) ++*round.known_supports;
    if (counts.samples(pair) == earlier_samples_[pair]) continue;
    for (const Index outcome : indices_of(counts.outcomes(pair))) {
      const Interval interval = intervals.seen ? intervals.seen(pair, outcome) : Interval{0, 1};
      round.changes.push_back({pair, counts.outcomes(pair)[outcome], interval, unseen});
    }
  }

  Frame frame;
  for (const Index state : indices(recording_.states.size())) {
    std::uint64_t all = 0;
    for (const Index pair : built_.world.space.pairs(recording_.states[state].world)) all += last_samples_[pair];
    frame.first.layer.push_back(static_cast<float>(all));
  }
  add_to_round(Film::samples, std::move(frame));
}

void LearningFilmer::see_round(const Learned& learned, const Counts& counts, const Product& product,
                               const RoundProof* proof) {
  const Camera camera(product, built_, recording_);
  add_round(counts, proof != nullptr ? proof->intervals : PairIntervals{});
  recording_.rounds.back().certificate = learned.certificate;
  add_to_round(Film::policy, policy_frame(learned.policy, automaton_, built_, recording_.states));
  Frame components;
  Frame worlds;
  if (proof != nullptr) {
    components.first = camera.numbers([&](Index state) { return proof->proved.contains(state) ? 1 : 0; });
    components.second = camera.numbers([&](Index state) { return proof->possible.contains(state) ? 1 : 0; });
    components.parts = proof->proved.size();
    worlds = {.first = camera.numbers(proof->pessimistic_chance), .second = camera.numbers(proof->optimistic_chance)};
  }
  add_to_round(Film::components, std::move(components));
  add_to_round(Film::worlds, std::move(worlds));
}

void LearningFilmer::see_product(const Product& product, const Mask& reachable) {
  recording_ = {};
  round_schedule_ = FrameSchedule(200);
  rounds_seen_ = 0;
  last_samples_.clear();
  reachable_ = reachable;
  recording_[Film::pruning] = film_pruning({product, built_, recording_, reachable_}, progress_);
}

void LearningFilmer::see_recurrent(const Product& product, const EndComponents& accepting, const Values& gains,
                                   const Strategy& greedy) {
  const Camera camera(product, built_, recording_, reachable_);
  const auto gain = [&](Index state) { return accepting.contains(state) ? gains[accepting.states.of[state]] : blank; };
  Frame frame{.number = none, .parts = recording_[Film::pruning].back().parts};
  frame.first = camera.numbers(gain);
  frame.actions = camera.actions(greedy);
  recording_[Film::recurrent].push_back(std::move(frame));
}

void LearningFilmer::see_sweep(const Product& product, Index sweeps, bool is_last, const Values& values,
                               const Strategy& greedy) {
  if (!sweep_schedule_.is_due(sweeps, recording_.states.size()) && !is_last) return;
  const Camera camera(product, built_, recording_, reachable_);
  const double cap = values[Product::violated];
  Frame frame{.number = sweeps};
  frame.first = camera.numbers([&](Index state) { return values[state] == cap ? blank : values[state]; });
  frame.first.at_start = camera.numbers(values).at_start;
  frame.second.at_start = cap;
  frame.actions = camera.actions(greedy);
  recording_[Film::transient].push_back(std::move(frame));
}

void LearningFilmer::see_result(const Learned& learned, const Counts& counts) {
  World estimate = counts.estimate(built_.world.space);
  if (recording_.rounds.empty()) {
    // Q-learning has shown nothing so far, and never builds the product.
    const Product product = build_product(estimate, automaton_, Extent::reachable, limits_, progress_);
    for (Index state = 1; state < product.states.size(); ++state) recording_.states.number(product.states[state]);
    add_round(counts, {});
  }
  if (recording_[Film::policy].empty())
    recording_[Film::policy].push_back(policy_frame(learned.policy, automaton_, built_, recording_.states));
  estimate_ = std::move(estimate.dynamics);
}

}  // namespace lcp
