#include "model/end_components.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace lcp {
namespace {

/// Narrows the allowed choices to those that can be repeated for ever.
class Pruner {
 public:
  Pruner(const Mdp& mdp, Mask& allowed) : mdp_(mdp), allowed_(allowed), choices_left_(mdp.state_count(), 0) {
    for (const Index state : mdp.states()) {
      for (const Index choice : mdp.choices(state)) choices_left_[state] += allowed[choice] ? 1 : 0;
    }
  }

  /// Forbids the choices that can leave their state's part, and those that can then lead to a state that has none left.
  /// Returns whether that may have split a part.
  bool cut_between(const std::vector<Index>& part_of) {
    bool split = false;
    for (const Index state : mdp_.states()) {
      if (!has_choice(state)) continue;
      for (const Index choice : mdp_.choices(state)) {
        if (!allowed_[choice] || mdp_.all_targets(choice, [&](Index next) { return part_of[next] == part_of[state]; }))
          continue;
        split = split || !mdp_.all_targets(choice, [&](Index next) { return part_of[next] != part_of[state]; });
        forbid(state, choice);
      }
    }
    if (!stranded_.empty() && !predecessors_) predecessors_.emplace(mdp_, allowed_);
    for (std::size_t done = 0; done < stranded_.size();) {  // It grows on the way.
      for (const Index choice : predecessors_->choices_into[stranded_[done++]]) {
        if (allowed_[choice]) forbid(predecessors_->owner[choice], choice);
      }
    }
    stranded_.clear();
    return split;
  }

  bool has_choice(Index state) const { return choices_left_[state] > 0; }

 private:
  void forbid(Index state, Index choice) {
    allowed_[choice] = false;
    if (--choices_left_[state] == 0) stranded_.push_back(state);
  }

  const Mdp& mdp_;
  Mask& allowed_;
  std::optional<Predecessors> predecessors_;
  std::vector<Index> choices_left_;
  std::vector<Index> stranded_;
};

Partition sccs_by(const Mdp& mdp, const Mask& allowed) {
  SccSearch search(mdp.state_count());
  for (const Index state : mdp.states()) {
    search.begin_node();
    for (const Index choice : mdp.choices(state)) {
      if (!allowed[choice]) continue;
      for (const Index next : mdp.targets(choice)) search.add(next);
    }
  }
  return std::move(search).components(SccSearch::Roots::downstream_first);
}

Mask with_self_loops(Mask choices, const std::vector<std::pair<Index, Index>>& self_loops) {
  for (const auto& [state, choice] : self_loops) choices[choice] = true;
  return choices;
}

Partition renumbered(std::vector<Index> component_of, Index old_count) {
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
EndComponents maximal_end_components(const Mdp& mdp, Mask allowed, Progress& progress, const PruningObserver& observe) {
  if (observe) observe(std::vector<Index>(mdp.state_count(), 0), allowed);
  std::vector<std::pair<Index, Index>> self_loops;
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) {
      if (!allowed[choice] || !mdp.all_targets(choice, [&](Index next) { return next == state; })) continue;
      allowed[choice] = false;
      self_loops.emplace_back(state, choice);
    }
  }
  Pruner pruner(mdp, allowed);
  std::vector<Index> part_of(mdp.state_count());
  const auto cut = [&] {
    const bool split = pruner.cut_between(part_of);
    if (observe) observe(part_of, with_self_loops(allowed, self_loops));
    return split;
  };
  for (const Index state : mdp.states()) part_of[state] = pruner.has_choice(state) ? 0 : 1;
  cut();
  std::iota(part_of.begin(), part_of.end(), 0);
  for (bool split = allowed.any(); split;) {
    part_of = sccs_by(mdp, allowed).of;
    split = cut();
    progress.advance(4 * mdp.target.size());
  }
  std::vector<Index> component_of(mdp.state_count(), none);
  for (const Index state : mdp.states()) {
    if (pruner.has_choice(state)) component_of[state] = part_of[state];
  }
  for (const auto& [state, choice] : self_loops) {
    allowed[choice] = true;
    component_of[state] = part_of[state];
  }
  return {renumbered(std::move(component_of), mdp.state_count()), std::move(allowed)};
}

EndComponents select_components(const Mdp& mdp, EndComponents components, const Mask& kept) {
  for (const Index state : mdp.states()) {
    if (!components.contains(state) || kept[components.states.of[state]]) continue;
    components.states.of[state] = none;
    for (const Index choice : mdp.choices(state)) components.stays[choice] = false;
  }
  return {renumbered(std::move(components.states.of), count_of(kept)), std::move(components.stays)};
}

DerivedMdp restrict_to_component(const Mdp& mdp, const EndComponents& components, Index component) {
  const auto members = components.states.members[component];
  DerivedMdp sub_mdp;
  for (const Index state : members) {
    for (const Index choice : mdp.choices(state)) {
      if (!components.stays[choice]) continue;
      for (const Index transition : mdp.transitions(choice)) {
        sub_mdp.mdp.add_transition(place_among(members, mdp.target[transition]), mdp.probability[transition]);
      }
      sub_mdp.end_choice(mdp.cost[choice], choice);
    }
    sub_mdp.mdp.end_state();
  }
  return sub_mdp;
}

}  // namespace lcp
