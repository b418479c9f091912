#pragma once

#include <string>
#include <vector>

#include "automata/automaton.hpp"
#include "model/dynamics.hpp"
#include "model/mdp.hpp"
#include "support/limits.hpp"
#include "support/numbering.hpp"
#include "support/scratch_list.hpp"

namespace lcp {

enum class WorldState : Index {};

/// An action's place among those of its state.
enum class Action : Index {};

/// All that is known about a world but where its actions lead. A *pair* numbers a state together with an action.
struct StateSpace {
  Alphabet alphabet;
  std::vector<Letter> letter;  ///< By state.
  std::vector<Weighted<WorldState>> initial;
  std::vector<Index> first_pair = {0};  ///< By state. Every state has an action.
  Numbers cost;                         ///< By pair.
  /// By state, or empty if all stand for themselves. See `representative`.
  std::vector<WorldState> representatives = {};
  /// Whether the true dynamics are known to keep to these states. If not, there may be others, of any cost.
  bool is_complete = true;
  /// Whether the states are added as they are met, so that nobody knows how many pairs there will be.
  bool is_discovered = false;
  /// If not, `initial` lists the starts seen so far, and its probabilities mean nothing.
  bool start_is_known = true;
  Mask terminal = {};  ///< By state, or empty if none is. See `is_terminal`.

  Index state_count() const { return count_of(letter); }
  Index pair_count() const { return count_of(cost); }
  Letter letter_at(WorldState state) const { return letter[index_of(state)]; }
  const std::vector<Index>& labels_at(WorldState state) const { return alphabet.letters[index_of(letter_at(state))]; }
  bool has_label(WorldState state, Index label) const {
    return std::binary_search(labels_at(state).begin(), labels_at(state).end(), label);
  }
  /// A state that differs from this one in its labels at most, and stands for it once those are read: being on a
  /// pickup's cell later on, for just having taken it.
  WorldState representative(WorldState state) const {
    return representatives.empty() ? state : representatives[index_of(state)];
  }
  /// Whether its one action is known to stay there, and is never tried.
  bool is_terminal(WorldState state) const { return !terminal.empty() && terminal[index_of(state)]; }
  IndexRange pairs(WorldState state) const { return {first_pair[index_of(state)], first_pair[index_of(state) + 1]}; }
  WorldState state_of(Index pair) const { return WorldState{place_among(first_pair, pair + 1) - 1}; }
  Action action_of(Index pair) const { return Action{pair - first_pair[index_of(state_of(pair))]}; }
  Index pair(WorldState state, Action action) const { return first_pair[index_of(state)] + index_of(action); }
};

/// A world with its dynamics, true or estimated.
struct World {
  StateSpace space;
  Dynamics dynamics;

  /// False for a state space whose actions lead nobody knows where.
  bool has_dynamics() const { return !dynamics.target.empty(); }
  /// The paper's beta.
  double smallest_probability() const;
};

/// Throws the `LimitError` for `what` having too many states, or too many transitions.
[[noreturn]] void refuse_states(const std::string& what, const Limits& limits);
[[noreturn]] void refuse_transitions(const std::string& what, const Limits& limits);

/// Assembles a world state by state, in the order of their numbers, and enforces the limits.
class WorldBuilder {
 public:
  WorldBuilder(std::vector<std::string> labels, const Limits& limits);

  void add_start(Index state, double probability);
  /// Outcomes with the same target are joined, and those of probability 0 left out.
  void add_outcome(Index target, double probability) {
    if (target >= limits_.states) refuse_states("The world", limits_);
    if (probability > 0) outcomes_.push_back({target, probability});
  }
  void end_action(double cost);
  /// The same in one call, for probabilities above 0. It sorts the outcomes.
  void add_action(std::span<Weighted<Index>> outcomes, double cost);
  /// Adds an action with the same outcomes as an earlier pair.
  void repeat_action(Index pair, double cost);
  Index pair_count() const { return world_.space.pair_count(); }
  void end_state(const std::vector<Index>& labels);
  World finish() &&;

 private:
  World world_;
  Limits limits_;
  Numbering<std::vector<Index>> letters_;
  ScratchList<Weighted<Index>> outcomes_;
  std::vector<Index> labels_;  ///< Of the last state.
};

}  // namespace lcp
