#include "solve/long_run.hpp"

#include <unordered_map>
#include <utility>

#include "support/random.hpp"

namespace lcp {

LongRun::LongRun(const Mdp& mdp, Strategy strategy, Progress& progress)
    : mdp_(mdp), strategy_(std::move(strategy)), progress_(progress) {
  const StrategyGraph graph{mdp, strategy_};
  const Partition connected = strongly_connected_components(graph);
  const Mask bottom = mark_bottom_sccs(graph, connected);
  bottom_sccs_.of.assign(mdp.state_count(), none);
  for (const Index component : indices(connected.size())) {
    if (!bottom[component] || strategy_[connected.members[component][0]] == none) continue;
    for (const Index state : connected.members[component]) {
      bottom_sccs_.of[state] = bottom_sccs_.size();
      bottom_sccs_.members.add(state);
    }
    bottom_sccs_.members.end_row();
  }
}

Index frequent_state(const Mdp& mdp, const Strategy& strategy, Index start, std::size_t scc_size) {
  if (scc_size == 1) return start;
  // Any state gives the right answer. A longer walk would find one that gives it more precisely.
  const std::size_t walk_length = 4 * scc_size + 16;
  Random random(1);
  std::unordered_map<Index, Index> visits;
  Index most_visited = start;
  Index state = start;
  for (std::size_t step = 0; step < walk_length; ++step) {
    state = mdp.target[random.pick(mdp.transitions(strategy[state]),
                                   [&](Index option) { return mdp.probability[option]; })];
    const Index count = ++visits[state];
    if (count > visits[most_visited]) most_visited = state;
  }
  return most_visited;
}

// Returns to a frequent state are short, which keeps the sums until then small.
void LongRun::find_anchors() {
  if (until_anchor_) return;
  Strategy stopping = strategy_;
  for (const Index bottom_scc : indices(bottom_sccs_.size())) {
    const auto members = bottom_sccs_.members[bottom_scc];
    anchors_.push_back(frequent_state(mdp_, strategy_, members[0], members.size()));
    stopping[anchors_.back()] = none;
  }
  until_anchor_.emplace(mdp_, std::move(stopping), progress_);
  steps_until_anchor_ = until_anchor_->solve(Values(mdp_.state_count(), 1));
}

/// Suits large bottom SCCs that mix fast, in which a return to one state takes long and elimination fills in.
bool LongRun::average_by_iteration(Index bottom_scc, const Values& rewards, Estimates& averages) const {
  const auto members = bottom_sccs_.members[bottom_scc];
  constexpr std::size_t fewest_states = 2000;  // Fewer are soon eliminated, even if all fills in.
  constexpr Index most_steps = 5000;           // It gives up far sooner where its rate is too slow for these.
  if (members.size() < fewest_states) return false;
  Mdp chain;
  for (const Index state : members) {
    for (const Index transition : mdp_.transitions(strategy_[state])) {
      chain.add_transition(place_among(members, mdp_.target[transition]), mdp_.probability[transition]);
    }
    chain.end_choice(rewards[state]);
    chain.end_state();
  }
  constexpr double tolerance = 1e-10;
  RelativeValueIteration iteration(chain);
  if (!iteration.converge(ExactExpectation{chain}, tolerance, most_steps, progress_)) return false;
  averages.value[bottom_scc] = (iteration.lower() + iteration.upper()) / 2;
  averages.error[bottom_scc] = tolerance;
  return true;
}

// The average is the reward of a round trip from the anchor over its length.
Estimates LongRun::averages(const Values& rewards) {
  Estimates averages{Values(bottom_sccs_.size(), 0), Values(bottom_sccs_.size(), 0)};
  std::optional<Estimates> earned;
  for (const Index bottom_scc : indices(bottom_sccs_.size())) {
    const auto members = bottom_sccs_.members[bottom_scc];
    averages.value[bottom_scc] = rewards[members[0]];
    const auto is_the_same = [&](Index state) { return rewards[state] == rewards[members[0]]; };
    if (std::all_of(members.begin(), members.end(), is_the_same)) continue;
    if (!until_anchor_ && average_by_iteration(bottom_scc, rewards, averages)) continue;

    find_anchors();
    if (!earned) earned = until_anchor_->solve(rewards);
    const Index anchor = anchors_[bottom_scc];
    const ExactExpectation expectation{mdp_};
    averages.value[bottom_scc] = (rewards[anchor] + expectation(strategy_[anchor], earned->value)) /
                                 (1 + expectation(strategy_[anchor], steps_until_anchor_.value));
    for (const Index transition : mdp_.transitions(strategy_[anchor])) {
      const Index next = mdp_.target[transition];
      averages.error[bottom_scc] =
          std::max(averages.error[bottom_scc], earned->error[next] + steps_until_anchor_.error[next]);
    }
  }
  return averages;
}

}  // namespace lcp
