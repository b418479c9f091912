#pragma once

#include <functional>

#include "model/mdp.hpp"
#include "support/scratch_list.hpp"

namespace lcp {

/// The choices of one state. A transition to `none` ends the run.
class ChoiceList {
 public:
  struct Choice {
    double cost;
    Index origin;
    IndexRange transitions;
  };

  std::span<const Choice> choices() const { return choices_.all(); }
  std::span<const Weighted<Index>> transitions() const { return transitions_.all(); }
  std::span<const Weighted<Index>> transitions(const Choice& choice) const {
    return transitions_.slice(choice.transitions);
  }

  void clear() {
    choices_.clear();
    transitions_.clear();
    first_ = 0;
  }
  void add_transition(Index to, double chance) { transitions_.push_back({to, chance}); }
  void end_choice(double cost, Index origin) {
    choices_.push_back({cost, origin, {std::exchange(first_, count_of(transitions_)), count_of(transitions_)}});
  }
  void copy_choice(const Mdp& mdp, Index choice, double cost) {
    copy_choice(mdp, choice, cost, [](Index /*transition*/) { return false; });
  }
  template <class EndsRun>
  void copy_choice(const Mdp& mdp, Index choice, double cost, EndsRun ends_run) {
    Weighted<Index>* copy = transitions_.extend(mdp.transitions(choice).size());
    for (const Index transition : mdp.transitions(choice))
      *copy++ = {ends_run(transition) ? none : mdp.target[transition], mdp.probability[transition]};
    end_choice(cost, choice);
  }
  /// A choice that ends the run.
  void add_ending(double cost, Index origin) {
    add_transition(none, 1);
    end_choice(cost, origin);
  }

 private:
  ScratchList<Choice> choices_;
  ScratchList<Weighted<Index>> transitions_;
  Index first_ = 0;  ///< Of the transitions of the choice to come.
};

/// An MDP that is derived from another state by state, and never stored whole. It has the same states, and no edge that
/// the other lacks.
struct MdpView {
  const Mdp& base;
  Mask may_have_choices;  ///< By state. The others are terminal.
  /// May be called from several threads at once.
  std::function<void(Index state, ChoiceList& choices)> add_choices;

  void list(Index state, ChoiceList& choices) const {
    choices.clear();
    if (may_have_choices[state]) add_choices(state, choices);
  }
};

/// The MDP as it is.
MdpView view_of(const Mdp& mdp);

/// It has one more state, the end.
DerivedMdp stored(const MdpView& view);

}  // namespace lcp
