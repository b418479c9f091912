#pragma once

#include "model/product.hpp"
#include "plan/recurrent_strategy.hpp"

namespace lcp {

/// Solves a product within its accepting MECs: the least gains, and the strategies that keep up the task.
///
/// In a component where every step costs the same and takes an accepting edge, as once the task is finished, any choice
/// will do. The other components are copied into an MDP of their own, so that the solvers never see the rest,
/// unless there is just one and it is most of the product.
class AcceptingMecSolver {
 public:
  /// Finds the gains. It refers to its first two arguments.
  AcceptingMecSolver(const Product& product, const EndComponents& accepting, Progress& progress);

  const Gains& gains() const { return gains_; }
  RecurrentStrategy recurrent_strategy(GainSlack slack, Progress& progress) const;

 private:
  Mask find_nontrivial_mecs();
  void copy_mecs(const Mask& nontrivial);

  const Product& product_;
  const EndComponents& components_;
  Gains gains_;
  bool is_solved_in_place_ = false;

  DerivedMdp inner_;
  std::vector<Index> outer_state_;
  std::vector<Index> outer_component_;
  Mask inner_accepting_;
  EndComponents inner_components_;
  Gains inner_gains_;
};

}  // namespace lcp
