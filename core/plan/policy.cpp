#include "plan/policy.hpp"

namespace lcp {

Policy travelling_policy(const Product& product, const Outline& outline, const Strategy& strategy) {
  Policy policy{product.situations, std::vector<Rule>(product.situations.size()), {}};
  for (const Index state : product.situation_states()) {
    const Index choice = strategy[state];
    if (choice == none) continue;
    policy.rules[state].travels = true;
    const Action action = action_of(product, state, choice);
    if (index_of(action) < outline.pairs(product.situations[state].world).size()) {
      policy.rules[state].travel = action;
    } else {
      policy.rules[state].jump_target =
          product.situations[product.mdp.target[product.mdp.first_transition[choice]]].task;
    }
  }
  return policy;
}

ComponentMap believed_components(const Policy& policy) {
  return [&](Situation situation) {
    const Index number = policy.situations.find(situation);
    return number == none ? none : policy.rules[number].component;
  };
}

const Rule& Controller::rule_at(Situation situation) const {
  static constexpr Rule no_rule;
  const Index number = policy_.situations.find(situation);
  return number == none ? no_rule : policy_.rules[number];
}

Position Controller::start(WorldState state) const {
  return resolve({state, automaton_.read(AutomatonState::initial, outline_.letter_at(state)).target});
}

Position Controller::resolve(Situation situation) const {
  const AutomatonState jump_target = rule_at(situation).jump_target;
  if (jump_target != AutomatonState::violated) situation.task = jump_target;
  return {situation, rule_at(situation).settles ? Mode::settled : Mode::travelling};
}

std::vector<Move> Controller::moves(Position position) const {
  const Rule& rule = rule_at(position.situation);
  if (position.mode == Mode::travelling) return {{rule.travel, Mode::travelling, 1}};
  if (position.mode == Mode::on_lap) return {{rule.lap, Mode::on_lap, 1}};
  std::vector<Move> moves;
  const double resting = 1 - rule.lap_chance - rule.wander_chance;
  if (resting > 0) moves.push_back({rule.rest, Mode::settled, resting});
  if (rule.lap_chance > 0) moves.push_back({rule.lap, Mode::on_lap, rule.lap_chance});
  if (rule.wander_chance > 0) {
    const auto actions = policy_.component_actions[policy_.situations.find(position.situation)];
    for (const Index action : actions)
      moves.push_back({Action{action}, Mode::settled, rule.wander_chance / count_of(actions)});
  }
  return moves;
}

Arrival Controller::arrive(Position from, const Move& move, WorldState state) const {
  if (from.violated()) return {{{state, AutomatonState::violated}, Mode::travelling}, false};
  const Automaton::Edge edge = automaton_.read(from.situation.task, outline_.letter_at(state));
  const Situation situation{state, edge.target};
  const bool was_settled = move.mode != Mode::travelling;
  if (!was_settled || rule_at(situation).component != rule_at(from.situation).component) {
    return {resolve(situation), edge.accepting};
  }
  return {{situation, edge.accepting ? Mode::settled : move.mode}, edge.accepting};
}

}  // namespace lcp
