#include "learn/certified/proof/component_bounds.hpp"

#include <utility>

namespace lcp {
namespace {

/// A pair of unknown support may lead to the unseen state, which is terminal, so it is in no end component.
EndComponents proved_components(const Product& product, const IntervalMdp& model, Progress& progress) {
  EndComponents closed = maximal_end_components(model.mdp, Mask(model.mdp.choice_count(), true), progress);
  const Mask accepting = accepting_among(product.mdp, product.accepting, closed);
  return select_components(model.mdp, std::move(closed), accepting);
}

/// Let the unseen state lead back to wherever the automaton is on an accepting cycle. Then whatever may be one end
/// component in truth is one here.
EndComponents possible_components(const Product& product, const IntervalMdp& model, Progress& progress) {
  Mdp joined = model.mdp;
  Mask allowed(joined.choice_count(), false);
  joined.first_choice.pop_back();
  for (Index state = 1; state < product.mdp.state_count(); ++state) {
    if (!product.can_recur[state]) continue;
    for (const Index choice : model.mdp.choices(state)) allowed[choice] = true;
    joined.add_transition(state, 1);
    joined.end_choice(0);
    allowed.push_back(true);
  }
  joined.end_state();
  EndComponents components = maximal_end_components(joined, std::move(allowed), progress);
  Mask kept = accepting_among(product.mdp, product.accepting, components);
  if (components.contains(model.unseen())) kept[components.states.of[model.unseen()]] = true;
  return select_components(joined, std::move(components), kept);
}

}  // namespace

ComponentBounds bound_components(const Product& product, const IntervalMdp& model, Progress& progress) {
  return {.proved = proved_components(product, model, progress),
          .possible = possible_components(product, model, progress)};
}

}  // namespace lcp
