#pragma once

#include "model/mdp.hpp"
#include "support/progress.hpp"

namespace lcp {

/// Disjoint sets of states in which an agent can stay for ever, visiting all of them.
struct EndComponents {
  Partition states;
  Mask stays;  ///< By choice: whether it belongs to its state's component.

  Index size() const { return states.size(); }
  bool contains(Index state) const { return states.of[state] != none; }
  /// By state, `contains`.
  Mask member_mask() const;
};

/// The maximal end components that use only allowed choices.
EndComponents maximal_end_components(const Mdp& mdp, Mask allowed, Progress& progress);

/// Those of `components` that `kept` marks.
EndComponents select_components(const Mdp& mdp, EndComponents components, const Mask& kept);

/// One end component as an MDP of its own. Its states are the component's members, in order.
DerivedMdp restrict_to_component(const Mdp& mdp, const EndComponents& components, Index component);

}  // namespace lcp
