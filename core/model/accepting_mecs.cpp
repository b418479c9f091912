#include "model/accepting_mecs.hpp"

#include <algorithm>
#include <utility>

namespace lcp {

Mask accepting_among(const Mdp& mdp, const Mask& accepting, const EndComponents& components) {
  Mask accepts(components.size(), false);
  for (const Index state : mdp.states()) {
    if (!components.contains(state) || !accepting.any_in(mdp.transitions(mdp.choices(state)))) continue;
    for (const Index choice : mdp.choices(state)) {
      if (components.stays[choice] && accepting.any_in(mdp.transitions(choice)))
        accepts[components.states.of[state]] = true;
    }
  }
  return accepts;
}

EndComponents accepting_mecs(const Product& product, Progress& progress, const PruningObserver& observe) {
  const Mdp& mdp = product.mdp;
  Mask allowed(mdp.choice_count(), false);
  for (const Index state : mdp.states()) {
    if (!product.can_recur[state]) continue;
    for (const Index choice : mdp.choices(state)) allowed[choice] = true;
  }
  EndComponents all = maximal_end_components(mdp, std::move(allowed), progress, observe);
  const Mask accepting = accepting_among(mdp, product.accepting, all);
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
