#pragma once

#include <functional>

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

/// Is shown the choices that are left: first those given, and then after each cut. `part_of` gives the parts between
/// which it was made, which after the first cut are strongly connected components.
using PruningObserver = std::function<void(const std::vector<Index>& part_of, const Mask& left)>;

/// The maximal end components that use only allowed choices.
EndComponents maximal_end_components(const Mdp& mdp, Mask allowed, Progress& progress,
                                     const PruningObserver& observe = {});

/// The maximal end components among some of the choices of `components`.
inline EndComponents narrowed_components(const Mdp& mdp, const EndComponents& components, const Mask& allowed,
                                         Progress& progress) {
  return allowed == components.stays ? components : maximal_end_components(mdp, allowed, progress);
}

/// Those of `components` that `kept` marks.
EndComponents select_components(const Mdp& mdp, EndComponents components, const Mask& kept);

/// One end component as an MDP of its own. Its states are the component's members, in order.
DerivedMdp restrict_to_component(const Mdp& mdp, const EndComponents& components, Index component);

}  // namespace lcp
