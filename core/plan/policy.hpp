#pragma once

#include <array>
#include <vector>

#include "model/accepting_mecs.hpp"

namespace lcp {

/// What to do in one product state.
struct Rule {
  /// While travelling, the agent jumps if there is a target, or else settles if it should, or else acts.
  AutomatonState jump_target = AutomatonState::violated;
  bool settles = false;
  Action travel{};
  bool travels = false;  ///< Whether the jump or the action was chosen, and is not just the default.

  /// The accepting MEC around this product state, or `none`. An agent that slips out of it travels again.
  Index component = none;
  Action rest{};
  Action lap{};
  double lap_chance = 0;
  double wander_chance = 0;  ///< The paper's eta: of taking any of the component's actions at random.

  bool operator==(const Rule&) const = default;
};

/// A list of rules. Most states have the rule of many others, so they share it.
class Rules {
 public:
  explicit Rules(Index count = 0) : numbers_(count, 0) {}

  Index size() const { return count_of(numbers_); }
  /// The reference lasts until the next change.
  const Rule& operator[](Index state) const { return distinct_[numbers_[state]]; }
  void set(Index state, Rule rule) { numbers_[state] = number(rule); }
  void push_back(Rule rule) { numbers_.push_back(number(rule)); }

 private:
  Index number(const Rule& rule);

  std::vector<Index> numbers_;
  std::vector<Rule> distinct_ = std::vector<Rule>(1);  ///< But for repeats that `recent_` has missed.
  std::array<Index, 256> recent_ = {};                 ///< By hash of a rule.
};

/// A finite-state controller's tables. `Controller` runs them.
struct Policy {
  ProductStateNumbering states;
  Rules rules = Rules();  ///< By product state.
  Rows mec_actions;       ///< By product state. Empty if no rule wanders.
};

/// The action of a product choice that is not a jump.
inline Action action_of(const Product& product, Index state, Index choice) {
  return Action{choice - product.mdp.first_choice[state]};
}

/// A policy that follows `strategy` in the product while travelling. Its other rules are left to fill in.
Policy travelling_policy(const Product& product, const StateSpace& space, const Strategy& strategy);

/// The components of the world that the policy was made for. It refers to the policy.
MecMap believed_mecs(const Policy& policy);

enum class Mode : Index { travelling, settled, on_lap };

/// The world's state and the controller's memory.
struct Configuration {
  ProductState product_state;
  Mode mode;

  bool violated() const { return product_state.automaton == AutomatonState::violated; }
};

struct Move {
  Action action;
  Mode mode;  ///< The mode in which it is made.
  double probability;
};

struct Arrival {
  Configuration configuration;
  bool accepting;  ///< The automaton took an accepting edge.
};

/// Runs a policy. Jumping and settling take no time, so they happen on arrival. Where the policy has no rule, as after
/// a violation, the first action is taken.
class Controller {
 public:
  Controller(const Policy& policy, const Automaton& automaton, const StateSpace& space)
      : policy_(policy), automaton_(automaton), space_(space) {}

  Configuration start(WorldState state) const;
  /// The configuration after any jumping and settling that a travelling agent would do here.
  Configuration resolve(ProductState product_state) const;
  std::vector<Move> moves(Configuration configuration) const;
  /// The same, into a list that is used again and again.
  void list_moves(Configuration configuration, std::vector<Move>& moves) const;
  Arrival arrive(Configuration from, const Move& move, WorldState state) const;

 private:
  const Rule& rule_at(ProductState product_state) const {
    static constexpr Rule no_rule;
    const Index number = policy_.states.find(product_state);
    return number == none ? no_rule : policy_.rules[number];
  }

  const Policy& policy_;
  const Automaton& automaton_;
  const StateSpace& space_;
};

}  // namespace lcp
