#pragma once

#include "plan/induced_chain.hpp"

namespace lcp {

/// How runs end: a run succeeds if and only if its bottom SCC takes an accepting edge.
struct BottomSccAnalysis {
  Mask in_accepting_bottom_scc;
  Mask can_succeed;
  Mask can_fail;
};

/// `can_accept` is by state.
BottomSccAnalysis analyse_bottom_sccs(const MdpGraph& chain, const SccOrder& sccs, const Mask& can_accept);
inline BottomSccAnalysis analyse_bottom_sccs(const InducedChain& chain) {
  return analyse_bottom_sccs({chain.mdp}, chain.sccs, chain.can_accept);
}

}  // namespace lcp
