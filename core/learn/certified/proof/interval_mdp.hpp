#pragma once

#include <optional>

#include "learn/certified/proof/confidence.hpp"
#include "model/product.hpp"
#include "solve/box_expectation.hpp"

namespace lcp {

/// An MDP whose probabilities are known only to lie in boxes. State 0 is the violation of the task. The last state is
/// terminal too, and stands for every successor that has not been seen: bounds take it as the best or the worst case.
struct IntervalMdp {
  Mdp mdp;  ///< Its probabilities serve only for graph algorithms.
  Boxes boxes;
  std::vector<Index> origin;  ///< By choice: its number in the product or the chain that it came from, or `none`.
  std::vector<Weighted<Index>> initial;
  /// For each of `initial`, if the start is not known. Copies with other choices leave it out.
  std::vector<Interval> initial_bounds = {};

  Index unseen() const { return mdp.state_count() - 1; }

  /// With room for one more choice in each state, and one more transition in each choice.
  void reserve_like(const Mdp& other);
  void add_transition(Index target, Interval probability);
  void end_choice(double cost, Index original_choice);
  void copy_choice(const IntervalMdp& from, Index choice, double cost);
  /// Takes the starts of an estimate, in the order of `Confidence::start`. Call it once all states are there.
  void set_starts(std::vector<Weighted<Index>> starts, const Confidence::Row& seen);
  /// A bound on the expected value at the start.
  double at_start(const Values& values, Bound bound) const;
};

/// The product of the estimated world, choice for choice, with what the counts prove in place of its frequencies.
IntervalMdp with_intervals(const Product& product, const std::vector<Index>& pair_of_choice,
                           const Confidence& confidence);

/// A copy with the choices for which `cost_of(state, choice)` gives a cost. Where `stop_cost(state)` gives one, there
/// is one more choice, which ends the run.
template <class CostOf, class StopCost>
IntervalMdp select_choices(const IntervalMdp& from, CostOf cost_of, StopCost stop_cost) {
  IntervalMdp selected{{}, {}, {}, from.initial};
  selected.reserve_like(from.mdp);
  for (const Index state : from.mdp.states()) {
    if (const std::optional<double> cost = stop_cost(state)) {
      selected.add_transition(Product::violated, {1, 1});
      selected.end_choice(*cost, none);
    }
    for (const Index choice : from.mdp.choices(state)) {
      if (const std::optional<double> cost = cost_of(state, choice)) selected.copy_choice(from, choice, *cost);
    }
    selected.mdp.end_state();
  }
  return selected;
}

inline std::optional<double> never_stops(Index /*state*/) { return std::nullopt; }
inline std::optional<double> only_if(bool condition, double cost) {
  return condition ? std::optional(cost) : std::nullopt;
}

/// Bounds on total costs, and how they were attained.
struct IntervalSolution {
  IntervalMdp model;
  Objective nature = Objective::minimise;
  Values values;
  Strategy greedy;
  /// Where the model's states were merged, the one that each was merged into. Values are given for all.
  std::vector<Index> representative;
};

/// Merges the end components made of free choices, in which an iteration would stall. The start moves along.
IntervalSolution merging_free_cycles(const IntervalMdp& model, Values values, Progress& progress);
IntervalSolution unmerged(IntervalMdp model, Values values);

}  // namespace lcp
