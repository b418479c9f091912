#pragma once

#include "plan/recurrent_strategy.hpp"

namespace lcp {

/// The accepting MECs of a product, and life within them: the least gains, and the patrols.
///
/// In a component where every step costs the same and takes an accepting edge, as after a finished errand, any choice
/// will do. The other components are copied into an MDP of their own, so that the solvers never see the rest.
class AcceptingMecSolver {
 public:
  AcceptingMecSolver(const Product& product, Progress& progress);

  const EndComponents& components() const { return components_; }
  const Gains& gains() const { return gains_; }
  RecurrentStrategy recurrent(GainSlack slack, Progress& progress) const;

 private:
  Mask find_nontrivial_mecs();
  void copy_mecs(const Mask& nontrivial);

  const Product& product_;
  EndComponents components_;
  Gains gains_;

  DerivedMdp inner_;
  std::vector<Index> outer_state_;
  std::vector<Index> outer_component_;
  Mask inner_accepting_;
  EndComponents inner_components_;
  Gains inner_gains_;
};

}  // namespace lcp
