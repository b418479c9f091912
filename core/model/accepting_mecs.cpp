#include "model/accepting_mecs.hpp"

#include <algorithm>
#include <utility>

namespace lcp {

Mask accepting_among(const Product& product, const EndComponents& components) {
  Mask accepting(components.size(), false);
  for (const Index state : product.mdp.states()) {
    if (!components.contains(state) || !product.accepting.any_in(product.mdp.transitions(product.mdp.choices(state))))
      continue;
    for (const Index choice : product.mdp.choices(state)) {
      if (components.stays[choice] && product.can_accept(choice)) accepting[components.states.of[state]] = true;
    }
  }
  return accepting;
}

EndComponents accepting_mecs(const Product& product, Progress& progress, const PruningObserver& observe) {
  const Mdp& mdp = product.mdp;
  Mask allowed(mdp.choice_count(), false);
  for (const Index state : mdp.states()) {
    if (!product.can_recur[state]) continue;
    for (const Index choice : mdp.choices(state)) allowed[choice] = true;
  }
  EndComponents all = maximal_end_components(mdp, std::move(allowed), progress, observe);
  const Mask accepting = accepting_among(product, all);
  std::fill(all.states.of.begin() + product.states.size(), all.states.of.end(), none);
  return select_components(product.mdp, std::move(all), accepting);
}

MecMap mec_map(const ProductStateNumbering& states, const EndComponents& accepting) {
  return [&](ProductState product_state) {
    const Index state = states.find(product_state);
    return state == none ? none : accepting.states.of[state];
  };
}

}  // namespace lcp
