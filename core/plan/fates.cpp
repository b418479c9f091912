#include "plan/fates.hpp"

namespace lcp {

Fates fates_of(const InducedChain& chain) {
  const MdpGraph graph{chain.mdp};
  const Components components = strongly_connected_components(graph);
  const Mask bottom = bottom_components(graph, components);
  Mask accepts(components.size(), false);
  for (const Index state : chain.mdp.states())
    accepts[components.of[state]] = accepts[components.of[state]] || chain.can_accept[state];

  Mask succeeded(graph.size());
  Mask failed(graph.size());
  Mask unsettled(graph.size());
  for (const Index state : chain.mdp.states()) {
    const Index component = components.of[state];
    succeeded[state] = bottom[component] && accepts[component];
    failed[state] = bottom[component] && !accepts[component];
    unsettled[state] = !succeeded[state] &&
                       (failed[state] || chain.position[state].mode == Mode::travelling || chain.can_slip_out[state]);
  }
  const Graph backwards = reversed(graph);
  return {succeeded, reachable_from(backwards, succeeded), reachable_from(backwards, failed),
          reachable_from(backwards, unsettled)};
}

}  // namespace lcp
