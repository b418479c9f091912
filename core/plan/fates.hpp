#pragma once

#include "plan/induced_chain.hpp"

namespace lcp {

/// How runs end: a run succeeds if and only if its recurrent class takes an accepting edge.
struct Fates {
  Mask in_accepting_class;
  Mask can_succeed;
  Mask can_fail;
};

/// `can_accept` is by state.
Fates fates_of(const MdpGraph& chain, const Mask& can_accept);
inline Fates fates_of(const InducedChain& chain) { return fates_of({chain.mdp}, chain.can_accept); }

}  // namespace lcp
