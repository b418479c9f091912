#pragma once

#include <utility>
#include <vector>

#include "support/graph.hpp"
#include "support/index.hpp"
#include "support/numbers.hpp"
#include "support/scc_order.hpp"

namespace lcp {

/// A Markov decision process in compressed rows: states own choices, and choices own transitions.
/// A state with no choice is terminal. Build one in order with `add_transition`, `end_choice` and `end_state`.
struct Mdp {
  std::vector<Index> first_choice = {0};
  std::vector<Index> first_transition = {0};
  Numbers cost = {};               ///< By choice.
  std::vector<Index> target = {};  ///< By transition.
  Numbers probability = {};        ///< By transition; positive.

  Index state_count() const { return count_of(first_choice) - 1; }
  Index choice_count() const { return count_of(first_transition) - 1; }
  IndexRange states() const { return indices(state_count()); }
  IndexRange choices(Index state) const { return {first_choice[state], first_choice[state + 1]}; }
  IndexRange transitions(Index choice) const { return {first_transition[choice], first_transition[choice + 1]}; }
  IndexRange transitions(IndexRange choices) const {
    return {first_transition[choices.first], first_transition[choices.last]};
  }

  std::span<const Index> targets(IndexRange choices) const {
    return {target.data() + first_transition[choices.first], target.data() + first_transition[choices.last]};
  }
  std::span<const Index> targets(Index choice) const { return targets({choice, choice + 1}); }

  /// Has the processor fetch the rows of states. That takes three looks, each at what the one before has fetched.
  void expect(const Upcoming& states) const {
    prefetch(&first_choice[states.last]);
    prefetch(&first_transition[first_choice[states.later]]);
    cost.expect(first_choice[states.later]);
    const Index transition = first_transition[first_choice[states.soon]];
    prefetch(target.data() + transition);
    probability.expect(transition);
  }

  /// An empty MDP in as little room as can be, for one that is large and kept for long.
  static Mdp coded() { return {.cost = Numbers::coded(), .probability = Numbers::coded()}; }

  void reserve(std::size_t states, std::size_t choices, std::size_t transitions) {
    first_choice.reserve(states + 2);
    first_transition.reserve(choices + 1);
    cost.reserve(choices);
    target.reserve(transitions);
    probability.reserve(transitions);
  }
  void add_transition(Index to, double chance) {
    target.push_back(to);
    probability.push_back(chance);
  }
  void end_choice(double choice_cost) {
    cost.push_back(choice_cost);
    first_transition.push_back(count_of(target));
  }
  void end_state() { first_choice.push_back(choice_count()); }

  template <class Predicate>
  bool all_targets(Index choice, Predicate holds) const {
    for (Index transition = first_transition[choice]; transition < first_transition[choice + 1]; ++transition) {
      if (!holds(target[transition])) return false;
    }
    return true;
  }
};

/// One choice for each state, or `none`.
using Strategy = std::vector<Index>;

/// An MDP made from another one, which remembers where each of its choices came from.
struct DerivedMdp {
  Mdp mdp;
  std::vector<Index> origin;

  void reserve(std::size_t states, std::size_t choices, std::size_t transitions) {
    mdp.reserve(states, choices, transitions);
    origin.reserve(choices);
  }
  void end_choice(double cost, Index original_choice) {
    mdp.end_choice(cost);
    origin.push_back(original_choice);
  }

  /// The same strategy in the original's choices.
  Strategy original(Strategy strategy) const {
    for (Index& choice : strategy) choice = choice == none ? none : origin[choice];
    return strategy;
  }
};

template <class State>
struct Weighted {
  State state;
  double probability;
};

/// The graph of all choices, read in place.
struct MdpGraph {
  const Mdp& mdp;

  Index size() const { return mdp.state_count(); }
  std::span<const Index> operator[](Index state) const { return mdp.targets(mdp.choices(state)); }
};

/// The graph of a strategy's choices, read in place.
struct StrategyGraph {
  const Mdp& mdp;
  const Strategy& strategy;

  Index size() const { return mdp.state_count(); }
  std::span<const Index> operator[](Index state) const {
    return strategy[state] == none ? std::span<const Index>() : mdp.targets(strategy[state]);
  }
};

/// Builds a graph from the targets of one state after another, each edge once.
class GraphBuilder {
 public:
  explicit GraphBuilder(Index size) : last_source_(size, none) { graph_.reserve(size, size); }

  void add(Index next) {
    if (std::exchange(last_source_[next], source_) != source_) graph_.add(next);
  }
  void end_row() {
    graph_.end_row();
    ++source_;
  }
  Graph finish() && { return std::move(graph_); }

 private:
  Graph graph_;
  Index source_ = 0;
  std::vector<Index> last_source_;
};

/// The graph of the allowed choices.
Graph graph_of(const Mdp& mdp, const Mask& allowed);

SccOrder sccs_of(const Mdp& mdp);

Mask terminal_states(const Mdp& mdp);

/// The most transitions of any choice.
Index longest_row(const Mdp& mdp);

/// Each state's first choice. For a Markov chain, that is the chain.
Strategy first_choices(const Mdp& mdp);

/// The way back: which allowed choices lead to a state, and which state owns a choice.
struct Predecessors {
  Predecessors(const Mdp& mdp, const Mask& allowed);

  Rows choices_into;
  std::vector<Index> owner;
};

}  // namespace lcp
