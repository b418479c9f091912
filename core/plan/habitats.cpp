#include "plan/habitats.hpp"

namespace lcp {

Habitats::Habitats(const Product& product, Progress& progress)
    : product_(product), components_(accepting_end_components(product, progress)) {
  gains_ = {{Values(components_.size(), infinity), Values(components_.size(), 0)}, components_.stays};
  enclose_components(find_demanding_components());
  inner_gains_ = least_gains(inner_.mdp, inner_components_, progress);
  for (const Index component : indices_of(outer_component_)) {
    gains_.least.value[outer_component_[component]] = inner_gains_.least.value[component];
    gains_.least.error[outer_component_[component]] = inner_gains_.least.error[component];
  }
  for (const Index choice : indices_of(inner_.origin))
    gains_.thrifty[inner_.origin[choice]] = inner_gains_.thrifty[choice];
}

/// Also finds the gains of the others.
Mask Habitats::find_demanding_components() {
  const Mdp& mdp = product_.mdp;
  Mask demanding(components_.size(), false);
  for (const Index state : product_.situation_states()) {
    const Index component = components_.states.of[state];
    if (component == none || demanding[component]) continue;
    double& gain = gains_.least.value[component];
    for (const Index choice : mdp.choices(state)) {
      if (!components_.stays[choice]) continue;
      if (gain == infinity) gain = mdp.cost[choice];
      bool is_plain = gain == mdp.cost[choice];
      for (const Index transition : product_.outcomes(choice)) is_plain = is_plain && product_.accepting[transition];
      if (!is_plain) demanding[component] = true;
    }
  }
  return demanding;
}

void Habitats::enclose_components(const Mask& demanding) {
  const Mdp& mdp = product_.mdp;
  std::vector<Index> inner_state(product_.situations.size(), none);
  for (const Index component : indices_of(demanding)) {
    if (!demanding[component]) continue;
    for (const Index state : components_.states.members[component]) {
      inner_state[state] = count_of(outer_state_);
      inner_components_.states.of.push_back(count_of(outer_component_));
      inner_components_.states.members.add(count_of(outer_state_));
      outer_state_.push_back(state);
    }
    inner_components_.states.members.end_row();
    outer_component_.push_back(component);
  }
  std::size_t choices = 0;
  std::size_t transitions = 0;
  for (const Index state : outer_state_) {
    choices += mdp.choices(state).size();
    for (const Index choice : mdp.choices(state)) transitions += product_.outcomes(choice).size();
  }
  inner_.reserve(outer_state_.size(), choices, transitions);
  for (const Index state : outer_state_) {
    for (const Index choice : mdp.choices(state)) {
      if (!components_.stays[choice]) continue;
      for (const Index transition : product_.outcomes(choice)) {
        inner_.mdp.add_transition(inner_state[mdp.target[transition]], mdp.probability[transition]);
        inner_accepting_.push_back(product_.accepting[transition]);
      }
      inner_.end_choice(mdp.cost[choice], choice);
    }
    inner_.mdp.end_state();
  }
  inner_components_.stays.assign(inner_.mdp.choice_count(), true);
}

Patrol Habitats::patrol(GainSlack slack, Progress& progress) const {
  const Patrol inner = plan_patrol(inner_.mdp, inner_accepting_, inner_components_, inner_gains_, slack, progress);
  const Index size = product_.situations.size();
  Patrol patrol{Strategy(size, none), Strategy(size, none), Values(size, 0)};
  for (const Index state : product_.situation_states()) {
    if (!components_.contains(state)) continue;
    Index& choice = patrol.rest[state] = product_.mdp.first_choice[state];
    while (!components_.stays[choice]) ++choice;
  }
  for (const Index state : indices_of(outer_state_)) {
    patrol.rest[outer_state_[state]] = inner_.origin[inner.rest[state]];
    if (inner.lap[state] != none) patrol.lap[outer_state_[state]] = inner_.origin[inner.lap[state]];
    patrol.lap_chance[outer_state_[state]] = inner.lap_chance[state];
  }
  return patrol;
}

}  // namespace lcp
