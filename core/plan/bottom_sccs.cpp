#include "plan/bottom_sccs.hpp"

namespace lcp {

BottomSccAnalysis analyse_bottom_sccs(const MdpGraph& chain, const Mask& can_accept) {
  const Partition components = strongly_connected_components(chain);
  const Mask bottom = mark_bottom_sccs(chain, components);
  Mask accepts(components.size(), false);
  for (const Index state : indices(chain.size()))
    accepts[components.of[state]] = accepts[components.of[state]] || can_accept[state];

  Mask succeeded(chain.size());
  Mask failed(chain.size());
  for (const Index state : indices(chain.size())) {
    const Index component = components.of[state];
    succeeded[state] = bottom[component] && accepts[component];
    failed[state] = bottom[component] && !accepts[component];
  }
  const Graph backwards = reversed(chain);
  return {succeeded, reachable_from(backwards, succeeded), reachable_from(backwards, failed)};
}

}  // namespace lcp
