#include "learn/certified/sample_allocation.hpp"

#include <queue>

namespace lcp {
namespace {

/// Hands out samples to whichever pair has the highest priority, a step at a time.
class Allocation {
 public:
  Allocation(const Confidence& confidence, Index pair_count, std::uint64_t most_per_pair)
      : confidence_(confidence), given_(pair_count, 0), most_per_pair_(most_per_pair) {}

  double samples(Index pair) const { return static_cast<double>(confidence_[pair].samples + given_[pair]); }

  std::vector<PairRequest> requests() const {
    std::vector<PairRequest> requests;
    for (const Index pair : indices_of(given_)) {
      if (given_[pair] > 0) requests.push_back({pair, given_[pair]});
    }
    return requests;
  }

  /// `step(pair)` is how many to give next, and `priority(pair)` how much that is worth, or 0. Returns what was spent.
  template <class Step, class Priority>
  std::uint64_t spend(std::uint64_t budget, const std::vector<Index>& pairs, Step step, Priority priority) {
    std::priority_queue<std::pair<double, Index>> queue;
    const auto offer = [&](Index pair) {
      if (priority(pair) > 0 && room(pair) > 0) queue.emplace(priority(pair), pair);
    };
    for (const Index pair : pairs) offer(pair);
    std::uint64_t spent = 0;
    while (spent < budget && !queue.empty()) {
      const Index pair = queue.top().second;
      queue.pop();
      const std::uint64_t amount =
          std::min({static_cast<std::uint64_t>(std::clamp(step(pair), 1.0, 1e18)), budget - spent, room(pair)});
      given_[pair] += amount;
      spent += amount;
      offer(pair);
    }
    return spent;
  }

 private:
  std::uint64_t room(Index pair) const {
    return most_per_pair_ - std::min(most_per_pair_, confidence_[pair].samples + given_[pair]);
  }

  const Confidence& confidence_;
  std::vector<std::uint64_t> given_;
  std::uint64_t most_per_pair_;
};

}  // namespace

Values visits_under(const IntervalSolution& solution, const Values& start) {
  constexpr double discount = 0.995;
  constexpr Index sweeps = 60;
  const Mdp& mdp = solution.model.mdp;
  const BoxExpectation nature(mdp, solution.model.boxes, solution.nature);
  Values mass(mdp.target.size(), 0);
  for (const Index choice : solution.greedy) {
    if (choice != none)
      nature.distribute(choice, solution.values, [&](Index transition, double share) { mass[transition] += share; });
  }
  Values waiting(mdp.state_count(), 0);
  for (const Index state : indices_of(start)) waiting[solution.representative[state]] += start[state];
  for (const auto [state, probability] : solution.model.initial) waiting[state] += start.empty() ? probability : 0;
  Values visits(mdp.state_count(), 0);
  for (const Index number : indices(sweeps)) {
    const BackAndForth order{mdp.state_count(), number + 1};
    for (const Index step : indices_of(order)) {
      const Index state = order[step];
      const double here = std::exchange(waiting[state], 0);
      visits[state] += here;
      if (here < 1e-12 || solution.greedy[state] == none) continue;
      for (const Index transition : mdp.transitions(solution.greedy[state]))
        waiting[mdp.target[transition]] += discount * here * mass[transition];
    }
  }
  return visits;
}

Values Attention::blame(const IntervalSolution& solution, double weight, const Values& start) {
  const IntervalMdp& model = solution.model;
  const BoxExpectation least(model.mdp, model.boxes, Objective::minimise);
  const BoxExpectation most(model.mdp, model.boxes, Objective::maximise);
  const auto [lowest, highest] = std::minmax_element(solution.values.begin(), solution.values.end());
  Values visits = visits_under(solution, start);
  for (const Index state : model.mdp.states()) {
    for (const Index choice : visits[state] > 0 ? model.mdp.choices(state) : indices(0)) {
      const Index pair = model.pair[choice];
      const bool taken = choice == solution.greedy[state];
      if (pair == none) continue;
      // Once the unsettled choice that is taken has been settled, its unsettled rivals will be taken in turn.
      const double doubt = confidence_[pair].unseen * std::max(*highest - *lowest, 1e-3) * (taken ? 1 : 0.5);
      blame_[pair] += weight * visits[state] *
                      (doubt + (taken ? most(choice, solution.values) - least(choice, solution.values) : 0));
    }
  }
  return visits;
}

std::vector<PairRequest> Attention::allocate(std::uint64_t budget, const std::vector<Index>& in_play,
                                             std::uint64_t most_per_pair) const {
  const std::uint64_t whole_budget = budget;
  Allocation allocation(confidence_, count_of(blame_), most_per_pair);
  const auto had = [&](Index pair) { return static_cast<double>(confidence_[pair].samples); };
  // A few draws often show that a pair is of no use, or settle it early, so it gets there in stages.
  const auto stage_end = [&](Index pair) { return std::min(confidence_.draws_for_support(), 3 * had(pair) + 2); };
  const auto to_stage_end = [&](Index pair) { return stage_end(pair) - allocation.samples(pair); };
  budget -= allocation.spend(budget - budget / 20, in_play, to_stage_end,
                             [&](Index pair) { return to_stage_end(pair) > 0 ? risk_[pair] / (had(pair) + 1) : 0; });

  // Precision is of no use while the policy's value is unbounded.
  const bool policy_in_doubt = budget < whole_budget;
  // A settled pair's box narrows like 1 / sqrt(n); an unsettled one's blame goes all at once.
  budget -= allocation.spend(
      budget - budget / 30, in_play,
      [&](Index pair) {
        return confidence_.has_known_support(pair) ? allocation.samples(pair) / 4 : to_stage_end(pair);
      },
      [&](Index pair) {
        const double samples = allocation.samples(pair);
        if (!confidence_.has_known_support(pair))
          return to_stage_end(pair) > 0 ? blame_[pair] / (confidence_.draws_for_support() - had(pair)) : 0;
        return samples < 4 * had(pair) && !confidence_.is_known(pair) && !policy_in_doubt
                   ? blame_[pair] * std::sqrt(had(pair) / samples) / (2 * samples)
                   : 0;
      });

  // Samples that nothing asks for are not drawn, unless nothing asks for any.
  const std::uint64_t spare = budget == whole_budget ? budget : std::min(budget, 1 + whole_budget / 30);
  allocation.spend(
      spare, in_play, [&](Index pair) { return allocation.samples(pair); },
      [&](Index pair) { return confidence_.is_known(pair) ? 0 : 1 / (1 + allocation.samples(pair)); });
  return allocation.requests();
}

}  // namespace lcp
