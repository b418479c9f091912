#include "plan/bottom_sccs.hpp"

namespace lcp {

BottomSccAnalysis analyse_bottom_sccs(const MdpGraph& chain, const SccOrder& sccs, const Mask& can_accept) {
  BottomSccAnalysis found{Mask(chain.size()), Mask(chain.size()), Mask(chain.size())};
  for (const Index scc : indices(sccs.size())) {
    bool accepts = false;
    bool can_succeed = false;
    bool can_fail = false;
    for (const Index state : sccs[scc]) {
      accepts = accepts || can_accept[state];
      for (const Index next : chain[state]) {
        can_succeed = can_succeed || found.can_succeed[next];
        can_fail = can_fail || found.can_fail[next];
      }
    }
    // Each state of an earlier SCC can do one or the other.
    const bool is_bottom = !can_succeed && !can_fail;
    for (const Index state : sccs[scc]) {
      found.in_accepting_bottom_scc[state] = is_bottom && accepts;
      found.can_succeed[state] = is_bottom ? accepts : can_succeed;
      found.can_fail[state] = is_bottom ? !accepts : can_fail;
    }
  }
  return found;
}

}  // namespace lcp
