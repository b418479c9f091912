#include "learn/certified/proof/interval_mdp.hpp"

#include <numeric>

#include "model/end_components.hpp"
#include "model/quotient.hpp"

namespace lcp {

void IntervalMdp::reserve_like(const Mdp& other) {
  const std::size_t choices = std::size_t{other.choice_count()} + other.state_count();
  const std::size_t transitions = other.target.size() + choices;
  mdp.reserve(other.state_count(), choices, transitions);
  origin.reserve(choices);
  boxes.lower.reserve(transitions);
  boxes.upper.reserve(transitions);
}

void IntervalMdp::add_transition(Index target, Interval probability) {
  mdp.add_transition(target, (probability.lower + probability.upper) / 2);
  boxes.lower.push_back(probability.lower);
  boxes.upper.push_back(probability.upper);
}

void IntervalMdp::end_choice(double cost, Index original_choice) {
  mdp.end_choice(cost);
  origin.push_back(original_choice);
}

void IntervalMdp::copy_choice(const IntervalMdp& from, Index choice, double cost) {
  for (const Index transition : from.mdp.transitions(choice)) {
    add_transition(from.mdp.target[transition], {from.boxes.lower[transition], from.boxes.upper[transition]});
  }
  end_choice(cost, from.origin[choice]);
}

void IntervalMdp::set_starts(std::vector<Weighted<Index>> starts, const Confidence::Row& seen) {
  initial = std::move(starts);
  for (const Confidence::Successor& start : seen.seen) initial_bounds.push_back(start.probability);
  if (seen.seen.empty() || seen.unseen == 0) return;
  initial.push_back({unseen(), 0});
  initial_bounds.push_back({0, seen.unseen});
}

double IntervalMdp::at_start(const Values& values, Bound bound) const {
  double sum = 0;
  if (initial_bounds.empty()) {
    for (const auto [state, probability] : initial) sum += probability * values[state];
    return sum;
  }
  IntervalMdp reset;
  for (const Index start : indices_of(initial)) reset.add_transition(initial[start].state, initial_bounds[start]);
  reset.end_choice(0, none);
  BoxExpectation(reset.mdp, reset.boxes, towards(bound)).distribute(0, values, [&](Index start, double mass) {
    if (mass > 0) sum += mass * values[initial[start].state];
  });
  return sum;
}

IntervalMdp with_intervals(const Product& product, const std::vector<Index>& pair_of_choice,
                           const Confidence& confidence) {
  const Mdp& mdp = product.mdp;
  IntervalMdp model;
  model.reserve_like(mdp);
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) {
      const Index first = mdp.first_transition[choice];
      const Index pair = pair_of_choice[choice];
      if (pair == none) {
        model.add_transition(mdp.target[first], {1, 1});
      } else {
        const Confidence::Row& row = confidence[pair];
        for (const Index outcome : indices_of(row.seen))
          model.add_transition(mdp.target[first + outcome], row.seen[outcome].probability);
        if (row.unseen > 0) model.add_transition(mdp.state_count(), {0, row.unseen});
      }
      model.end_choice(mdp.cost[choice], choice);
    }
    model.mdp.end_state();
  }
  model.mdp.end_state();
  model.set_starts(product.initial, confidence.start());
  return model;
}

IntervalSolution unmerged(IntervalMdp model, Values values) {
  std::vector<Index> same(model.mdp.state_count());
  std::iota(same.begin(), same.end(), 0);
  Strategy greedy = first_choices(model.mdp);
  return {std::move(model), Objective::minimise, std::move(values), std::move(greedy), std::move(same)};
}

IntervalSolution merging_free_cycles(const IntervalMdp& model, Values values, Progress& progress) {
  Mask free(model.mdp.choice_count());
  for (const Index choice : indices_of(free)) free[choice] = model.mdp.cost[choice] == 0;
  Quotient quotient = merge_states(model.mdp, maximal_end_components(model.mdp, std::move(free), progress).states);
  IntervalMdp merged{std::move(quotient.derived.mdp), {}, {}, model.initial};
  merged.reserve_like(model.mdp);
  for (const Index choice : quotient.derived.origin) {
    merged.origin.push_back(model.origin[choice]);
    for (const Index transition : model.mdp.transitions(choice)) {
      merged.boxes.lower.push_back(model.boxes.lower[transition]);
      merged.boxes.upper.push_back(model.boxes.upper[transition]);
    }
  }
  for (Weighted<Index>& start : merged.initial) start.state = quotient.representative[start.state];
  IntervalSolution solution = unmerged(std::move(merged), std::move(values));
  solution.representative = std::move(quotient.representative);
  return solution;
}

}  // namespace lcp
