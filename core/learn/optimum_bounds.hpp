#pragma once

#include "learn/attention.hpp"
#include "learn/long_run_bounds.hpp"

namespace lcp {

struct BoundOptions {
  double lambda;
  double epsilon_probability;
  double epsilon_value;
  double least_cost;
  double largest_cost;
};

/// What the counts prove about the best policy: bounds on p*, and a lower bound on V*.
class OptimumBounds {
 public:
  OptimumBounds(const Product& product, const Automaton& automaton, IntervalMdp model, const BoundOptions& options,
                Progress& progress);

  Interval probability() const;
  double least_value() const { return model_.at_start(cheapest_.values); }
  /// An upper bound on V*, from a policy that surely attains p*. It is loose, and infinite if it overflows.
  double most_value(double beta, double situation_count) const;

  /// By choice of the product: not proved to lose probability. Every choice of an optimal policy is among these.
  const Mask& unrefuted() const { return unrefuted_; }

  void blame_probability(Attention& attention) const;
  void blame_value(Attention& attention) const;

 private:
  void bound_chances();
  void find_settling_costs(const Product& product, const Automaton& automaton);
  void bound_value();

  IntervalMdp model_;
  BoundOptions options_;
  Progress& progress_;
  EndComponents proven_;  ///< Accepting end components of settled pairs.
  Mask sure_;             ///< Proved to have p* = 1.
  IntervalSolution least_chance_;
  IntervalSolution most_chance_;
  Mask unrefuted_;
  EndComponents possible_;  ///< Every true accepting component lies within one of these.
  std::vector<std::optional<GainBound>> gain_bounds_;
  Values least_gain_;
  bool starts_sure_ = false;
  IntervalSolution cheapest_;
};

}  // namespace lcp
