#pragma once

#include <functional>

#include "model/end_components.hpp"
#include "model/product.hpp"

namespace lcp {

/// For each component, whether one of its choices can take an accepting edge. `accepting` is by transition.
Mask accepting_among(const Mdp& mdp, const Mask& accepting, const EndComponents& components);

/// The paper's AMECs: the places where the task can be satisfied almost surely by staying. Afterstates are not listed
/// as members.
EndComponents accepting_mecs(const Product& product, Progress& progress, const PruningObserver& observe = {});

/// For each product state that can occur, the accepting MEC around it, or `none`.
using MecMap = std::function<Index(ProductState)>;

/// It refers to both arguments.
MecMap mec_map(const ProductStateNumbering& states, const EndComponents& accepting);

}  // namespace lcp
