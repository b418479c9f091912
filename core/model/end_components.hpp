#pragma once

#include <functional>

#include "model/product.hpp"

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

/// For each component, whether one of its choices can take an accepting edge.
Mask accepting_among(const Product& product, const EndComponents& components);

/// The paper's AMECs: the places where the task can be satisfied for sure by staying. Afterstates are not listed
/// as members.
EndComponents accepting_mecs(const Product& product, Progress& progress);

/// For each product state that can occur, the accepting MEC around it, or `none`.
using MecMap = std::function<Index(ProductState)>;

/// It refers to both arguments.
MecMap mec_map(const Product& product, const EndComponents& accepting);

/// One end component as an MDP of its own. Its states are the component's members, in order.
DerivedMdp restrict_to_component(const Mdp& mdp, const EndComponents& components, Index component);

}  // namespace lcp
