#include "solve/chains/long_run.hpp"

#include <utility>

#include "support/random.hpp"

namespace lcp {

namespace {

/// Fewer states are soon eliminated, even if all fills in.
constexpr std::size_t least_large_scc = 2000;

/// `visits` is by state, and 0 throughout the SCC.
Index most_visited_state(const Mdp& mdp, const Strategy& strategy, Index start, std::size_t scc_size,
                         std::vector<Index>& visits) {
  if (scc_size == 1) return start;
  // Any state gives the right answer. A longer walk would find one that gives it more precisely.
  const std::size_t walk_length = std::min(4 * scc_size + 16, scc_size / 4 + 10'000);
  Random random(1);
  Index most_visited = start;
  Index state = start;
  for (std::size_t step = 0; step < walk_length; ++step) {
    state = mdp.target[random.pick(mdp.transitions(strategy[state]),
                                   [&](Index option) { return mdp.probability[option]; })];
    if (++visits[state] > visits[most_visited]) most_visited = state;
  }
  return most_visited;
}

}  // namespace

Index frequent_state(const Mdp& mdp, const Strategy& strategy, Index start, std::size_t scc_size) {
  std::vector<Index> visits(mdp.state_count(), 0);
  return most_visited_state(mdp, strategy, start, scc_size, visits);
}

LongRun::LongRun(const Mdp& mdp, Strategy strategy, Progress& progress)
    : mdp_(mdp),
      strategy_(std::move(strategy)),
      own_sccs_(StrategyGraph{mdp, strategy_}),
      sccs_(own_sccs_),
      progress_(progress) {
  find_bottom_sccs();
}

LongRun::LongRun(const Mdp& mdp, const SccOrder& sccs, Strategy strategy, Progress& progress)
    : mdp_(mdp), strategy_(std::move(strategy)), sccs_(sccs), progress_(progress) {
  find_bottom_sccs();
}

void LongRun::find_bottom_sccs() {
  std::vector<Index>& number = bottom_sccs_.of;
  number.assign(mdp_.state_count(), none);
  for (const Index scc : indices(sccs_.size())) {
    const Members members = sccs_[scc];
    if (strategy_[members[0]] == none) continue;
    for (const Index state : members) number[state] = bottom_sccs_.size();
    const bool is_bottom = std::all_of(members.begin(), members.end(), [&](Index state) {
      return mdp_.all_targets(strategy_[state], [&](Index next) { return number[next] == number[state]; });
    });
    for (const Index state : members) {
      if (is_bottom) bottom_sccs_.members.add(state);
      if (!is_bottom) number[state] = none;
    }
    if (is_bottom) bottom_sccs_.members.end_row();
  }
}

// Returns to a frequent state are short, which keeps the sums until then small.
void LongRun::find_anchors() {
  if (until_anchor_) return;
  Strategy stopping = strategy_;
  for (const Index state : mdp_.states()) stopping[state] = bottom_sccs_.of[state] == none ? none : stopping[state];
  std::vector<Index> visits(mdp_.state_count(), 0);
  for (const Index bottom_scc : indices(bottom_sccs_.size())) {
    const auto members = bottom_sccs_.members[bottom_scc];
    anchors_.push_back(most_visited_state(mdp_, strategy_, members[0], members.size(), visits));
    stopping[anchors_.back()] = none;
  }
  until_anchor_.emplace(mdp_, sccs_, std::move(stopping), progress_);
  steps_until_anchor_ = until_anchor(Values(mdp_.state_count(), 1));
}

Estimates LongRun::until_anchor(Values rewards) {
  for (const Index anchor : anchors_) rewards[anchor] = 0;
  return until_anchor_->solve(std::move(rewards));
}

/// Whether its states lie as far apart as on a map. It then mixes slowly, and little fills in.
bool LongRun::is_spread_out(Index bottom_scc) const {
  const Members members = bottom_sccs_.members[bottom_scc];
  Mask is_found(mdp_.state_count(), false);
  is_found[members[0]] = true;
  std::vector<Index> ring = {members[0]};
  for (std::size_t steps = 0; !ring.empty(); ++steps) {
    if (2 * steps * steps >= members.size()) return true;
    for (const Index state : std::exchange(ring, {})) {
      for (const Index next : mdp_.targets(strategy_[state])) {
        if (!is_found[next]) ring.push_back(next);
        is_found[next] = true;
      }
    }
  }
  return false;
}

/// Suits large bottom SCCs that mix fast, in which a return to one state takes long and elimination fills in.
bool LongRun::average_by_iteration(Index bottom_scc, const Values& rewards, Estimates& averages) const {
  const auto members = bottom_sccs_.members[bottom_scc];
  constexpr Index most_steps = 5000;  // It gives up far sooner where its rate is too slow for these.
  if (members.size() < least_large_scc || is_spread_out(bottom_scc)) return false;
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
LongRun::Average LongRun::round_trip_average(Index bottom_scc, const Values& rewards, double offset,
                                             std::optional<Estimates>& earned) {
  find_anchors();
  if (!earned) {
    Values raised = rewards;
    for (double& reward : raised) reward += offset;
    earned = until_anchor(std::move(raised));
  }
  const Index anchor = anchors_[bottom_scc];
  const ExactExpectation expectation{mdp_};
  const double raised_average = (rewards[anchor] + offset + expectation(strategy_[anchor], earned->value)) /
                                (1 + expectation(strategy_[anchor], steps_until_anchor_.value));
  double error = 0;
  for (const Index next : mdp_.targets(strategy_[anchor]))
    error = std::max(error, earned->error[next] + steps_until_anchor_.error[next]);
  if (offset == 0) return {raised_average, error};
  return {raised_average - offset, (error + 2 * unit_roundoff) * raised_average / (raised_average - offset)};
}

// Far from any reward, what is earned before the anchor may be 1e-200, whose digits take long to find and do not
// matter. So in a large SCC every step earns a little more, unless that turns out to drown the average.
Estimates LongRun::averages(const Values& rewards, Tiny tiny) {
  constexpr double largest_error = 1e-5;
  constexpr double share_of_offset = 1e-7;
  Estimates averages{Values(bottom_sccs_.size(), 0), Values(bottom_sccs_.size(), 0)};
  const double offset = share_of_offset * *std::max_element(rewards.begin(), rewards.end());
  std::optional<Estimates> earned;
  std::optional<Estimates> earned_with_offset;
  for (const Index bottom_scc : indices(bottom_sccs_.size())) {
    const auto members = bottom_sccs_.members[bottom_scc];
    averages.value[bottom_scc] = rewards[members[0]];
    const auto is_the_same = [&](Index state) { return rewards[state] == rewards[members[0]]; };
    if (std::all_of(members.begin(), members.end(), is_the_same)) continue;
    if (!until_anchor_ && average_by_iteration(bottom_scc, rewards, averages)) continue;

    const bool is_large = members.size() >= least_large_scc;
    Average average = is_large ? round_trip_average(bottom_scc, rewards, offset, earned_with_offset) : Average();
    if (!is_large || (tiny == Tiny::exact && average.value <= offset)) {
      average = round_trip_average(bottom_scc, rewards, 0, earned);
    } else if (average.value <= 0 || (average.value <= offset && average.error > largest_error)) {
      average = {};
    }
    averages.value[bottom_scc] = average.value;
    averages.error[bottom_scc] = average.error;
  }
  return averages;
}

}  // namespace lcp
