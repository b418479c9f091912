#pragma once

#include "learn/certified/proof/gain_bounds.hpp"
#include "learn/certified/sample_allocation.hpp"

namespace lcp {

struct BoundOptions {
  double lambda;
  double epsilon_probability;
  double epsilon_value;
  double least_cost;    ///< Of any step, also from a state that is not known.
  double largest_cost;  ///< Of the known states' steps.
  bool knows_all_states;

  /// Whether lambda g is the same wherever a run ends.
  bool gain_is_fixed() const { return lambda == 0 || (knows_all_states && least_cost == largest_cost); }
};

/// What the counts prove about the best policy: bounds on p*, and a lower bound on V*.
class OptimumBounds {
 public:
  /// `product` must outlive this object.
  OptimumBounds(const Product& product, IntervalMdp model, const BoundOptions& options, Progress& progress);

  Interval probability() const;
  double least_value() const { return model_.at_start(cheapest_.values); }
  /// An upper bound on V*, from a policy that surely attains p*. It is loose, and infinite if it overflows.
  double most_value(double beta, double product_state_bound) const;

  /// By choice of the product: not proved to lose probability. Every choice of an optimal policy is among these.
  const Mask& unrefuted() const { return unrefuted_; }

  /// Each of these lies within a true accepting MEC.
  MecMap proved_components() const { return mec_map(product_, proven_); }
  /// Each true accepting MEC lies within one of these.
  MecMap possible_components() const { return mec_map(product_, possible_); }

  void blame_probability(Attention& attention) const;
  void blame_value(Attention& attention) const;

 private:
  void bound_chances();
  void find_settling_costs();
  void bound_value();

  bool is_finished(Index state) const { return state != model_.unseen() && product_.finished[state]; }
  bool may_stay_sure(Index choice) const;

  const Product& product_;
  IntervalMdp model_;
  BoundOptions options_;
  Progress& progress_;
  EndComponents proven_;  ///< Accepting end components of settled pairs.
  Mask sure_;             ///< Proved to have p* = 1.
  Mask may_be_sure_;      ///< Not proved to have less.
  IntervalSolution least_chance_;
  IntervalSolution most_chance_;
  Mask unrefuted_;
  EndComponents possible_;  ///< Every true accepting MEC lies within one of these.
  std::vector<std::optional<GainBound>> gain_bounds_;
  Values least_gain_;
  bool starts_sure_ = false;
  IntervalSolution cheapest_;
};

}  // namespace lcp
