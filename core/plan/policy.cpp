#include "plan/policy.hpp"

namespace lcp {

Policy travelling_policy(const Product& product, const StateSpace& space, const Strategy& strategy) {
  Policy policy{product.states, std::vector<Rule>(product.states.size()), {}};
  for (const Index state : product.decision_states()) {
    const Index choice = strategy[state];
    if (choice == none) continue;
    policy.rules[state].travels = true;
    const Action action = action_of(product, state, choice);
    if (index_of(action) < space.pairs(product.states[state].world).size()) {
      policy.rules[state].travel = action;
    } else {
      policy.rules[state].jump_target =
          product.states[product.mdp.target[product.mdp.first_transition[choice]]].automaton;
    }
  }
  return policy;
}

MecMap believed_mecs(const Policy& policy) {
  return [&](ProductState product_state) {
    const Index number = policy.states.find(product_state);
    return number == none ? none : policy.rules[number].component;
  };
}

const Rule& Controller::rule_at(ProductState product_state) const {
  static constexpr Rule no_rule;
  const Index number = policy_.states.find(product_state);
  return number == none ? no_rule : policy_.rules[number];
}

Configuration Controller::start(WorldState state) const {
  return resolve({state, automaton_.read(AutomatonState::initial, space_.letter_at(state)).target});
}

Configuration Controller::resolve(ProductState product_state) const {
  const AutomatonState jump_target = rule_at(product_state).jump_target;
  if (jump_target != AutomatonState::violated) product_state.automaton = jump_target;
  return {product_state, rule_at(product_state).settles ? Mode::settled : Mode::travelling};
}

std::vector<Move> Controller::moves(Configuration configuration) const {
  const Rule& rule = rule_at(configuration.product_state);
  if (configuration.mode == Mode::travelling) return {{rule.travel, Mode::travelling, 1}};
  if (configuration.mode == Mode::on_lap) return {{rule.lap, Mode::on_lap, 1}};
  std::vector<Move> moves;
  const double resting = 1 - rule.lap_chance - rule.wander_chance;
  if (resting > 0) moves.push_back({rule.rest, Mode::settled, resting});
  if (rule.lap_chance > 0) moves.push_back({rule.lap, Mode::on_lap, rule.lap_chance});
  if (rule.wander_chance > 0) {
    const auto actions = policy_.mec_actions[policy_.states.find(configuration.product_state)];
    for (const Index action : actions)
      moves.push_back({Action{action}, Mode::settled, rule.wander_chance / count_of(actions)});
  }
  return moves;
}

Arrival Controller::arrive(Configuration from, const Move& move, WorldState state) const {
  if (from.violated()) return {{{state, AutomatonState::violated}, Mode::travelling}, false};
  const Automaton::Edge edge = automaton_.read(from.product_state.automaton, space_.letter_at(state));
  const ProductState product_state{state, edge.target};
  const bool was_settled = move.mode != Mode::travelling;
  if (!was_settled || rule_at(product_state).component != rule_at(from.product_state).component) {
    return {resolve(product_state), edge.accepting};
  }
  return {{product_state, edge.accepting ? Mode::settled : move.mode}, edge.accepting};
}

}  // namespace lcp
