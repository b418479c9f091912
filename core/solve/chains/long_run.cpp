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

LongRun::LongRun(const Mdp& mdp, const SccOrder& sccs, Strategy strategy, Mask gates, Progress& progress)
    : mdp_(mdp), strategy_(std::move(strategy)), sccs_(sccs), gates_(std::move(gates)), progress_(progress) {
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

// Returns to a frequent state are short, which keeps the sums until then small. But if a round can pass the anchor by,
// eliminating fills in several times as much. So in a large SCC, a gate that is not far rarer is the better one.
Index LongRun::choose_anchor(Members members, std::vector<Index>& visits) const {
  constexpr Index far_rarer = 8;
  const Index most_visited = most_visited_state(mdp_, strategy_, members[0], members.size(), visits);
  if (members.size() < least_large_scc || gates_.empty()) return most_visited;
  const auto visits_if_gate = [&](Index state) { return gates_[state] ? visits[state] : 0; };
  const Index gate = *std::max_element(members.begin(), members.end(), [&](Index one, Index other) {
    return visits_if_gate(one) < visits_if_gate(other);
  });
  return far_rarer * visits_if_gate(gate) >= visits[most_visited] ? gate : most_visited;
}

void LongRun::find_anchors() {
  if (until_anchor_) return;
  Strategy stopping = strategy_;
  for (const Index state : mdp_.states()) stopping[state] = bottom_sccs_.of[state] == none ? none : stopping[state];
  std::vector<Index> visits(mdp_.state_count(), 0);
  for (const Index bottom_scc : indices(bottom_sccs_.size())) {
    anchors_.push_back(choose_anchor(bottom_sccs_.members[bottom_scc], visits));
    stopping[anchors_.back()] = none;
  }
  until_anchor_.emplace(mdp_, sccs_, std::move(stopping), progress_);
}

Estimates LongRun::until_anchor(Values rewards, double tolerance) {
  for (const Index anchor : anchors_) rewards[anchor] = 0;
  return until_anchor_->solve(std::move(rewards), ChainSolver::Factors::kept, tolerance);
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

void LongRun::follow_round_trips() {
  constexpr double rough = 0.25;  // The steps only multiply a tiny error.
  Values starts(mdp_.state_count(), 0);
  for (const Index anchor : anchors_) {
    for (const Index transition : mdp_.transitions(strategy_[anchor]))
      starts[mdp_.target[transition]] += mdp_.probability[transition];
  }
  round_trips_ = until_anchor_->visits(std::move(starts));
  if (!round_trips_) return;
  const Estimates steps = until_anchor(Values(mdp_.state_count(), 1), rough);
  for (const Index bottom_scc : indices(bottom_sccs_.size())) {
    double& most = most_steps_until_anchor_.emplace_back();
    for (const Index state : bottom_sccs_.members[bottom_scc])
      most = std::max(most, steps.value[state] * (1 + steps.error[state]));
  }
}

/// Suits large bottom SCCs, for which several averages are wanted.
bool LongRun::average_by_visits(Index bottom_scc, const Values& rewards, Tiny tiny, Estimates& averages) {
  const Members members = bottom_sccs_.members[bottom_scc];
  if (members.size() < least_large_scc) return false;
  if (!std::exchange(has_tried_round_trips_, true)) follow_round_trips();
  if (!round_trips_) return false;
  double steps = 0;
  double earned = 0;
  double largest_reward = 0;
  for (const Index state : members) {
    steps += round_trips_->by_state[state];
    earned += round_trips_->by_state[state] * rewards[state];
    largest_reward = std::max(largest_reward, rewards[state]);
  }
  const double missed_steps = round_trips_->unfollowed * (1 + most_steps_until_anchor_[bottom_scc]);
  const double missed_share = missed_steps * largest_reward / earned;  // It covers the steps' share too.
  constexpr double few_digits = 1e-5;
  constexpr double most_digits = 1e-11;
  const bool is_negligible = !(missed_share <= few_digits);
  if (missed_steps > chain_tolerance * steps || (tiny == Tiny::exact && !(missed_share <= most_digits))) return false;
  averages.value[bottom_scc] = is_negligible ? 0 : earned / steps;
  averages.error[bottom_scc] = is_negligible ? 0 : missed_share + 2 * elimination_roundoff(members.size());
  return true;
}

// The average is the reward of a round trip from the anchor over its length.
Estimates LongRun::averages(const Values& rewards, Tiny tiny) {
  Estimates averages{Values(bottom_sccs_.size(), 0), Values(bottom_sccs_.size(), 0)};
  std::optional<Estimates> earned;
  for (const Index bottom_scc : indices(bottom_sccs_.size())) {
    const auto members = bottom_sccs_.members[bottom_scc];
    averages.value[bottom_scc] = rewards[members[0]];
    const auto is_the_same = [&](Index state) { return rewards[state] == rewards[members[0]]; };
    if (std::all_of(members.begin(), members.end(), is_the_same)) continue;
    if (!until_anchor_ && average_by_iteration(bottom_scc, rewards, averages)) continue;

    find_anchors();
    if (average_by_visits(bottom_scc, rewards, tiny, averages)) continue;
    if (!steps_until_anchor_) steps_until_anchor_ = until_anchor(Values(mdp_.state_count(), 1));
    if (!earned) earned = until_anchor(rewards);
    const Index anchor = anchors_[bottom_scc];
    const ExactExpectation expectation{mdp_};
    averages.value[bottom_scc] = (rewards[anchor] + expectation(strategy_[anchor], earned->value)) /
                                 (1 + expectation(strategy_[anchor], steps_until_anchor_->value));
    for (const Index next : mdp_.targets(strategy_[anchor])) {
      averages.error[bottom_scc] =
          std::max(averages.error[bottom_scc], earned->error[next] + steps_until_anchor_->error[next]);
    }
  }
  return averages;
}

}  // namespace lcp
