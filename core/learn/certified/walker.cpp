#include "learn/certified/walker.hpp"

namespace lcp {
namespace {

/// Per step. A higher one would take longer to notice that a demand is gone, and a lower one underflow in long mazes.
constexpr double nearness_discount = 0.95;
/// Between plans, each move corrects just the state that it starts from. A move that serves nothing pays for so many
/// transitions of the next plan, or for one if demands and successors are as they were.
constexpr std::uint64_t planning_per_idle_move = 400;
constexpr Index sweeps_per_plan = 3;
/// Resets are no samples, so a walk needs a limit of its own on them.
constexpr std::uint64_t most_resets_per_step = 100;

}  // namespace

Walker::Walker(const LearningProblem& problem, Progress& progress)
    : problem_(problem), space_(problem.simulator.space()), counts_(problem.counts), progress_(progress) {}

void Walker::demand(PairRequest request) {
  std::uint64_t& wanted = demand_[kind_of(request.pair)];
  if (wanted == 0 && request.count > 0) ++kinds_in_demand_;
  wanted = std::max(wanted, request.count);
  asked_[kind_of(request.pair)] = wanted;
}

/// With its estimated probability. One that only the graph tells of counts as seen once.
template <class Visit>
void Walker::for_each_successor(Index pair, Visit visit) const {
  const auto told = problem_.knowledge != nullptr ? problem_.knowledge->successors[pair] : std::span<const Index>();
  const auto total = static_cast<double>(counts_.samples(pair) + told.size());
  for (const Outcome outcome : counts_.outcomes(pair))
    visit(space_.representative(outcome.state), static_cast<double>(outcome.count) / total);
  for (const Index next : told) visit(space_.representative(WorldState{next}), 1 / total);
}

Walker::Heading Walker::best_heading(WorldState state) const {
  Heading best;
  if (space_.is_terminal(state)) return best;
  // By share and not by count, or a small demand would starve beside one that no walk has time to finish.
  double most_unserved = 0;
  for (const Index pair : space_.pairs(state)) {
    const Index kind = kind_of(pair);
    const double unserved =
        demand_[kind] == 0 ? 0 : static_cast<double>(demand_[kind]) / static_cast<double>(asked_[kind]);
    if (unserved <= most_unserved) continue;
    most_unserved = unserved;
    best = {pair, 1};
  }
  if (most_unserved > 0) return best;
  for (const Index pair : space_.pairs(state)) {
    double elsewhere = 0;
    double staying = 0;
    for_each_successor(pair, [&](WorldState next, double probability) {
      (next == state ? staying : elsewhere) += probability * (next == state ? 1 : nearness_[index_of(next)]);
    });
    const double nearness = nearness_discount * elsewhere / (1 - nearness_discount * staying);
    if (nearness > best.nearness) best = {pair, nearness};
  }
  return best;
}

double Walker::nearness_of_start() const {
  const auto at = [&](WorldState start) {
    return nearness_discount * nearness_[index_of(space_.representative(start))];
  };
  double sum = 0;
  if (space_.start_is_known) {
    for (const auto [start, probability] : space_.initial) sum += probability * at(start);
    return sum;
  }
  for (const auto [start, count] : counts_.starts()) sum += static_cast<double>(count) * at(start);
  return sum / static_cast<double>(counts_.resets());
}

bool Walker::is_due_to_plan() const {
  const std::uint64_t size = counts_.transitions() + space_.pair_count();
  const bool has_news = planned_for_ != std::pair<Index, std::uint64_t>{kinds_in_demand_, counts_.transitions()};
  return idle_moves_since_plan_ * (has_news ? planning_per_idle_move : 1) > size;
}

void Walker::plan() {
  const Graph predecessors = Rows::gather(space_.state_count(), [&](auto visit) {
    for (const Index state : indices(space_.state_count())) {
      for (const Index pair : space_.pairs(WorldState{state}))
        for_each_successor(pair, [&](WorldState next, double /*probability*/) { visit(index_of(next), state); });
    }
  });
  Mask is_listed(space_.state_count(), false);
  std::vector<Index> nearest_first;
  const auto list = [&](Index state) {
    if (!is_listed[state]) nearest_first.push_back(state);
    is_listed[state] = true;
  };
  for (const Index state : indices(space_.state_count())) {
    for (const Index pair : space_.pairs(WorldState{state})) {
      if (demand_[kind_of(pair)] > 0) list(state);
    }
  }
  for (std::size_t done = 0; done < nearest_first.size();) {
    for (const Index state : predecessors[nearest_first[done++]]) list(state);
  }
  nearness_.assign(space_.state_count(), 0);
  for (Index sweep = 0; sweep < sweeps_per_plan; ++sweep) {
    for (const Index state : nearest_first) nearness_[state] = best_heading(WorldState{state}).nearness;
  }
  idle_moves_since_plan_ = 0;
  planned_for_ = {kinds_in_demand_, counts_.transitions()};
  progress_.advance(8 * (counts_.transitions() + space_.pair_count()));
}

void Walker::arrive(Observation observation) {
  counts_.grow_to(space_.pair_count());
  demand_.resize(space_.pair_count(), 0);
  asked_.resize(space_.pair_count());
  nearness_.resize(space_.state_count(), 0);
  here_ = space_.representative(observation.state);
  must_reset_ = observation.is_truncated;
  progress_.advance(100);
  if (task_ != AutomatonState::violated)
    task_ = problem_.automaton.read(task_, space_.letter_at(observation.state)).target;
  if (task_ == AutomatonState::violated || problem_.knowledge != nullptr || space_.is_terminal(here_)) return;
  for (const Index pair : space_.pairs(here_)) {
    if (counts_.samples(pair) == 0) demand({pair, 1});
  }
}

void Walker::reset() {
  const Observation start = problem_.environment->reset();
  if (!space_.start_is_known) counts_.add_start({start.state, 1});
  task_ = AutomatonState::initial;
  arrive(start);
}

void Walker::step(Index pair) {
  const Observation next = problem_.environment->step(Action{pair - space_.pairs(here_).first});
  counts_.add(pair, {{next.state, 1}});
  std::uint64_t& wanted = demand_[kind_of(pair)];
  fruitless_steps_ = wanted > 0 ? 0 : fruitless_steps_ + 1;
  if (wanted > 0 && --wanted == 0) --kinds_in_demand_;
  arrive(next);
}

void Walker::walk(const std::vector<PairRequest>& requests, std::uint64_t most_steps) {
  if (most_steps == 0) return;
  demand_.assign(space_.pair_count(), 0);
  asked_.resize(space_.pair_count());
  kinds_in_demand_ = 0;
  for (const PairRequest request : requests) demand(request);
  if (must_reset_) reset();
  plan();
  bool plan_is_fresh = true;
  for (std::uint64_t steps = 0, resets = 0;
       kinds_in_demand_ > 0 && steps < most_steps && resets / most_resets_per_step < most_steps;) {
    const Heading heading = best_heading(here_);
    nearness_[index_of(here_)] = heading.nearness;
    const double by_reset = heading.nearness == 1 ? 0 : nearness_of_start();
    const bool is_lost = std::max(heading.nearness, by_reset) == 0;
    if (is_lost && plan_is_fresh) return;
    plan_is_fresh = is_lost || is_due_to_plan();
    if (plan_is_fresh) {
      plan();
      continue;
    }
    const bool resets_now = must_reset_ || by_reset > heading.nearness;
    if (resets_now || heading.nearness < 1) ++idle_moves_since_plan_;
    ++(resets_now ? resets : steps);
    resets_now ? reset() : step(heading.pair);
  }
}

}  // namespace lcp
