#include "model/mdp_view.hpp"

namespace lcp {

MdpView view_of(const Mdp& mdp) {
  return {mdp, Mask(mdp.state_count(), true), [&mdp](Index state, ChoiceList& choices) {
            for (const Index choice : mdp.choices(state)) choices.copy_choice(mdp, choice, mdp.cost[choice]);
          }};
}

DerivedMdp stored(const MdpView& view) {
  const Mdp& base = view.base;
  DerivedMdp derived;
  ChoiceList list;
  for (const Index state : base.states()) {
    view.list(state, list);
    for (const ChoiceList::Choice& choice : list.choices()) {
      for (const auto [next, probability] : list.transitions(choice))
        derived.mdp.add_transition(next == none ? base.state_count() : next, probability);
      derived.end_choice(choice.cost, choice.origin);
    }
    derived.mdp.end_state();
  }
  derived.mdp.end_state();
  return derived;
}

}  // namespace lcp
