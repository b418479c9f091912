#pragma once

#include "plan/induced_chain.hpp"

namespace lcp {

/// How runs end: a run succeeds if and only if its recurrent class takes an accepting edge.
struct Fates {
  Mask in_accepting_class;
  Mask can_succeed;
  Mask can_fail;
  /// Whether the cost of a step here belongs to J: the run has not yet settled for good.
  Mask on_the_way;
};

Fates fates_of(const InducedChain& chain);

}  // namespace lcp
