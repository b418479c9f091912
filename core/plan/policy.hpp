#pragma once

#include <vector>

#include "model/end_components.hpp"

namespace lcp {

/// What to do in one situation.
struct Rule {
  /// While travelling, the agent jumps if there is a target, or else settles if it should, or else acts.
  AutomatonState jump_target = AutomatonState::violated;
  bool settles = false;
  Action travel{};
  bool travels = false;  ///< Whether the jump or the action was chosen, and is not just the default.

  /// The accepting component around this situation, or `none`. An agent that slips out of it travels again.
  Index component = none;
  Action rest{};
  Action lap{};
  double lap_chance = 0;
  double wander_chance = 0;  ///< The paper's eta: of taking any of the component's actions at random.
};

/// A finite-state controller's tables. `Controller` runs them.
struct Policy {
  SituationNumbering situations;
  std::vector<Rule> rules;  ///< By situation.
  Rows component_actions;   ///< By situation. Empty if no rule wanders.
};

/// The action of a product choice that is not a jump.
inline Action action_of(const Product& product, Index state, Index choice) {
  return Action{choice - product.mdp.first_choice[state]};
}

/// A policy that follows `strategy` in the product while travelling. Its other rules are left to fill in.
Policy travelling_policy(const Product& product, const Outline& outline, const Strategy& strategy);

/// The components of the world that the policy was made for. It refers to the policy.
ComponentMap believed_components(const Policy& policy);

enum class Mode : Index { travelling, settled, on_lap };

/// The world's state and the controller's memory.
struct Position {
  Situation situation;
  Mode mode;

  bool violated() const { return situation.task == AutomatonState::violated; }
};

struct Move {
  Action action;
  Mode mode;  ///< The mode in which it is made.
  double probability;
};

struct Arrival {
  Position position;
  bool accepting;  ///< The automaton took an accepting edge.
};

/// Runs a policy. Jumping and settling take no time, so they happen on arrival. Where the policy has no rule, as after
/// a violation, the first action is taken.
class Controller {
 public:
  Controller(const Policy& policy, const Automaton& automaton, const Outline& outline)
      : policy_(policy), automaton_(automaton), outline_(outline) {}

  Position start(WorldState state) const;
  /// The position after any jumping and settling that a travelling agent would do here.
  Position resolve(Situation situation) const;
  std::vector<Move> moves(Position position) const;
  Arrival arrive(Position from, const Move& move, WorldState state) const;

 private:
  const Rule& rule_at(Situation situation) const;

  const Policy& policy_;
  const Automaton& automaton_;
  const Outline& outline_;
};

}  // namespace lcp
