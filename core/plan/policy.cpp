#include "plan/policy.hpp"

namespace lcp {

Index Rules::number(const Rule& rule) {
  const Index hash = 2 * index_of(rule.travel) + 22 * index_of(rule.rest) + 78 * index_of(rule.lap) +
                     101 * index_of(rule.jump_target) + 157 * rule.component + Index{rule.travels};
  Index& recent = recent_[hash % recent_.size()];
  if (distinct_[recent] != rule) {
    recent = count_of(distinct_);
    distinct_.push_back(rule);
  }
  return recent;
}

Policy travelling_policy(const Product& product, const StateSpace& space, const Strategy& strategy) {
  Policy policy{product.states, Rules(product.states.size()), {}};
  for (const Index state : product.decision_states()) {
    const Index choice = strategy[state];
    if (choice == none) continue;
    Rule rule{.travels = true};
    const Action action = action_of(product, state, choice);
    if (index_of(action) < space.pairs(product.states[state].world).size()) {
      rule.travel = action;
    } else {
      rule.jump_target = product.states[product.mdp.target[product.mdp.first_transition[choice]]].automaton;
    }
    policy.rules.set(state, rule);
  }
  return policy;
}

MecMap believed_mecs(const Policy& policy) {
  return [&](ProductState product_state) {
    const Index number = policy.states.find(product_state);
    return number == none ? none : policy.rules[number].component;
  };
}

Configuration Controller::start(WorldState state) const {
  return resolve({state, automaton_.read(AutomatonState::initial, space_.letter_at(state)).target});
}

Configuration Controller::resolve(ProductState product_state) const {
  const Rule* rule = &rule_at(product_state);
  if (rule->jump_target != AutomatonState::violated) {
    product_state.automaton = rule->jump_target;
    rule = &rule_at(product_state);
  }
  return {product_state, rule->settles ? Mode::settled : Mode::travelling};
}

std::vector<Move> Controller::moves(Configuration configuration) const {
  std::vector<Move> moves;
  list_moves(configuration, moves);
  return moves;
}

void Controller::list_moves(Configuration configuration, std::vector<Move>& moves) const {
  moves.clear();
  const Rule& rule = rule_at(configuration.product_state);
  if (configuration.mode == Mode::travelling) return moves.push_back({rule.travel, Mode::travelling, 1});
  if (configuration.mode == Mode::on_lap) return moves.push_back({rule.lap, Mode::on_lap, 1});
  const double resting = 1 - rule.lap_chance - rule.wander_chance;
  if (resting > 0) moves.push_back({rule.rest, Mode::settled, resting});
  if (rule.lap_chance > 0) moves.push_back({rule.lap, Mode::on_lap, rule.lap_chance});
  if (rule.wander_chance > 0) {
    const auto actions = policy_.mec_actions[policy_.states.find(configuration.product_state)];
    for (const Index action : actions)
      moves.push_back({Action{action}, Mode::settled, rule.wander_chance / count_of(actions)});
  }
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
