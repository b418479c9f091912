#pragma once

#include "model/mdp.hpp"

namespace lcp {

/// An MDP with groups of states merged. It keeps the numbering: a group's first member stands in for all and has their
/// choices, and the others have none. Choices that cannot leave their group are dropped.
struct Quotient {
  DerivedMdp derived;
  std::vector<Index> representative;
};

/// A state that is in no group stays by itself.
Quotient merge_states(const Mdp& mdp, const Partition& groups);

}  // namespace lcp
