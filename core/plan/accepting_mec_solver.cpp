#include "plan/accepting_mec_solver.hpp"

namespace lcp {

AcceptingMecSolver::AcceptingMecSolver(const Product& product, const EndComponents& accepting, Progress& progress)
    : product_(product), components_(accepting) {
  gains_ = {{Values(components_.size(), infinity), Values(components_.size(), 0)}, components_.stays};
  const Mask nontrivial = find_nontrivial_mecs();
  const bool has_afterstates = product.states.size() < product.mdp.state_count();
  is_solved_in_place_ =
      nontrivial == Mask{true} && !has_afterstates && 2 * components_.states.members[0].size() > product.states.size();
  if (is_solved_in_place_) {
    gains_ = least_gains(product.mdp, components_, progress);
    return;
  }
  copy_mecs(nontrivial);
  inner_gains_ = least_gains(inner_.mdp, inner_components_, progress);
  for (const Index component : indices_of(outer_component_)) {
    gains_.least.value[outer_component_[component]] = inner_gains_.least.value[component];
    gains_.least.error[outer_component_[component]] = inner_gains_.least.error[component];
  }
  for (const Index choice : indices_of(inner_.origin))
    gains_.gain_optimal[inner_.origin[choice]] = inner_gains_.gain_optimal[choice];
}

/// Also finds the gains of the others.
Mask AcceptingMecSolver::find_nontrivial_mecs() {
  const Mdp& mdp = product_.mdp;
  Mask nontrivial(components_.size(), false);
  for (const Index state : product_.decision_states()) {
    const Index component = components_.states.of[state];
    if (component == none || nontrivial[component]) continue;
    double& gain = gains_.least.value[component];
    for (const Index choice : mdp.choices(state)) {
      if (!components_.stays[choice]) continue;
      if (gain == infinity) gain = mdp.cost[choice];
      bool is_trivial = gain == mdp.cost[choice];
      for (const Index transition : product_.outcomes(choice))
        is_trivial = is_trivial && product_.accepting[transition];
      if (!is_trivial) nontrivial[component] = true;
    }
  }
  return nontrivial;
}

void AcceptingMecSolver::copy_mecs(const Mask& nontrivial) {
  if (!nontrivial.any()) return;
  const Mdp& mdp = product_.mdp;
  std::vector<Index> inner_state(product_.states.size(), none);
  for (const Index component : indices_of(nontrivial)) {
    if (!nontrivial[component]) continue;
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
  inner_.mdp.cost = mdp.cost.empty_like();
  NumberCopier probabilities(mdp.probability, inner_.mdp.probability);
  inner_.reserve(outer_state_.size(), choices, transitions);
  inner_accepting_.resize(transitions);
  for (const Index state : outer_state_) {
    for (const Index choice : mdp.choices(state)) {
      if (!components_.stays[choice]) continue;
      const IndexRange outcomes = product_.outcomes(choice);
      for (const Index transition : outcomes) {
        if (product_.accepting[transition]) inner_accepting_[inner_.mdp.target.size()] = true;
        inner_.mdp.target.push_back(inner_state[mdp.target[transition]]);
      }
      probabilities.append(outcomes);
      inner_.end_choice(mdp.cost[choice], choice);
    }
    inner_.mdp.end_state();
  }
  probabilities.flush();
  inner_components_.stays = Mask(inner_.mdp.choice_count(), true);
}

RecurrentStrategy AcceptingMecSolver::recurrent_strategy(GainSlack slack, Progress& progress) const {
  if (is_solved_in_place_)
    return plan_recurrent_strategy(product_.mdp, product_.accepting, components_, gains_, slack, progress);
  const RecurrentStrategy inner =
      plan_recurrent_strategy(inner_.mdp, inner_accepting_, inner_components_, inner_gains_, slack, progress);
  const Index size = product_.states.size();
  RecurrentStrategy recurrent{Strategy(size, none), Strategy(size, none), Numbers::repeated(size, 0)};
  for (const Index state : product_.decision_states()) {
    if (!components_.contains(state)) continue;
    Index& choice = recurrent.rest[state] = product_.mdp.first_choice[state];
    while (!components_.stays[choice]) ++choice;
  }
  recurrent.steps_left_in_lap.resize(outer_state_.empty() ? 0 : size);
  for (const Index state : indices_of(outer_state_)) {
    recurrent.steps_left_in_lap[outer_state_[state]] = inner.steps_left_in_lap[state];
    recurrent.rest[outer_state_[state]] = inner_.origin[inner.rest[state]];
    if (inner.lap[state] != none) recurrent.lap[outer_state_[state]] = inner_.origin[inner.lap[state]];
    if (inner.lap_chance[state] > 0) recurrent.lap_chance.edit()[outer_state_[state]] = inner.lap_chance[state];
  }
  return recurrent;
}

}  // namespace lcp
