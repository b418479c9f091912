#include "plan/fates.hpp"

namespace lcp {

Fates fates_of(const MdpGraph& chain, const Mask& can_accept) {
  const Components components = strongly_connected_components(chain);
  const Mask bottom = bottom_components(chain, components);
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
