#include "model/end_components.hpp"

#include <algorithm>
#include <utility>

namespace lcp {
namespace {

/// Forbids choices, and with them all choices that could lead to a state that has none left.
class Pruner {
 public:
  Pruner(const Mdp& mdp, Mask& allowed) : allowed_(allowed), predecessors_(mdp), choices_left_(mdp.state_count(), 0) {
    for (const Index choice : indices(mdp.choice_count())) {
      if (allowed[choice]) ++choices_left_[predecessors_.owner[choice]];
    }
    for (const Index state : mdp.states()) {
      if (choices_left_[state] == 0) stranded_.push_back(state);
    }
    propagate();
  }

  void forbid(Index choice) {
    forbid_alone(choice);
    propagate();
  }

  bool has_choice(Index state) const { return choices_left_[state] > 0; }

 private:
  void forbid_alone(Index choice) {
    if (!allowed_[choice]) return;
    allowed_[choice] = false;
    if (--choices_left_[predecessors_.owner[choice]] == 0) stranded_.push_back(predecessors_.owner[choice]);
  }

  void propagate() {
    while (!stranded_.empty()) {
      const Index state = stranded_.back();
      stranded_.pop_back();
      for (const Index choice : predecessors_.choices_into[state]) forbid_alone(choice);
    }
  }

  Mask& allowed_;
  Predecessors predecessors_;
  std::vector<Index> choices_left_;
  std::vector<Index> stranded_;
};

Components renumbered(std::vector<Index> component_of, Index old_count) {
  std::vector<Index> new_number(old_count, none);
  Index count = 0;
  for (Index& component : component_of) {
    if (component == none) continue;
    if (new_number[component] == none) new_number[component] = count++;
    component = new_number[component];
  }
  Rows members = Rows::group(component_of, count);
  return {std::move(component_of), std::move(members)};
}

}  // namespace

Mask EndComponents::member_mask() const {
  Mask members(states.of.size());
  for (const Index state : indices_of(members)) members[state] = contains(state);
  return members;
}

// Cuts the choices that leave their strongly connected component until there are none. Pure self-loops are set aside
// meanwhile: a state that has nothing else is then stranded at once, where it would take a round for each ring of
// cells.
EndComponents maximal_end_components(const Mdp& mdp, Mask allowed, Progress& progress) {
  std::vector<std::pair<Index, Index>> self_loops;
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) {
      if (!allowed[choice] || !mdp.all_targets(choice, [&](Index next) { return next == state; })) continue;
      allowed[choice] = false;
      self_loops.emplace_back(state, choice);
    }
  }
  Pruner pruner(mdp, allowed);
  Components connected;
  for (bool cut = true; cut;) {
    cut = false;
    connected = strongly_connected_components(graph_of(mdp, allowed));
    for (const Index state : mdp.states()) {
      const auto is_inside = [&](Index next) { return connected.of[next] == connected.of[state]; };
      for (const Index choice : mdp.choices(state)) {
        if (!allowed[choice] || mdp.all_targets(choice, is_inside)) continue;
        pruner.forbid(choice);
        cut = true;
      }
    }
    progress.advance(4 * mdp.target.size());
  }
  std::vector<Index> component_of(mdp.state_count(), none);
  for (const Index state : mdp.states()) {
    if (pruner.has_choice(state)) component_of[state] = connected.of[state];
  }
  for (const auto& [state, choice] : self_loops) {
    allowed[choice] = true;
    component_of[state] = connected.of[state];
  }
  return {renumbered(std::move(component_of), connected.size()), std::move(allowed)};
}

EndComponents select_components(const Mdp& mdp, EndComponents components, const Mask& kept) {
  for (const Index state : mdp.states()) {
    if (!components.contains(state) || kept[components.states.of[state]]) continue;
    components.states.of[state] = none;
    for (const Index choice : mdp.choices(state)) components.stays[choice] = false;
  }
  return {renumbered(std::move(components.states.of), count_of(kept)), std::move(components.stays)};
}

Mask accepting_among(const Product& product, const EndComponents& components) {
  Mask accepting(components.size(), false);
  for (const Index state : product.mdp.states()) {
    for (const Index choice : product.mdp.choices(state)) {
      if (components.stays[choice] && product.can_accept(choice)) accepting[components.states.of[state]] = true;
    }
  }
  return accepting;
}

EndComponents accepting_end_components(const Product& product, Progress& progress) {
  EndComponents all = maximal_end_components(product.mdp, Mask(product.mdp.choice_count(), true), progress);
  const Mask accepting = accepting_among(product, all);
  return select_components(product.mdp, std::move(all), accepting);
}

DerivedMdp enclose(const Mdp& mdp, const EndComponents& components, Index component) {
  const auto members = components.states.members[component];
  DerivedMdp enclosure;
  for (const Index state : members) {
    for (const Index choice : mdp.choices(state)) {
      if (!components.stays[choice]) continue;
      for (const Index transition : mdp.transitions(choice)) {
        enclosure.mdp.add_transition(place_among(members, mdp.target[transition]), mdp.probability[transition]);
      }
      enclosure.end_choice(mdp.cost[choice], choice);
    }
    enclosure.mdp.end_state();
  }
  return enclosure;
}

}  // namespace lcp
