#include "explain/view.hpp"

#include <array>

namespace lcp {

Configuration configuration_in(const Solution& solution, WorldState state, Configuration near) {
  const auto occurs = [&](AutomatonState automaton_state) {
    return solution.plan.policy.states.find({state, automaton_state}) != none;
  };
  if (occurs(near.product_state.automaton)) return solution.controller().resolve({state, near.product_state.automaton});
  for (const Index automaton_state : indices_of(solution.automaton.states)) {
    if (occurs(AutomatonState{automaton_state}))
      return solution.controller().resolve({state, AutomatonState{automaton_state}});
  }
  return {{state, AutomatonState::violated}, Mode::travelling};
}

std::optional<Action> shown_action(const Solution& solution, WorldState state, Configuration focus) {
  if (!solution.has_own_memory() && solution.plan.policy.states.find({state, focus.product_state.automaton}) == none)
    return std::nullopt;
  return likeliest_action(solution.policy, solution.automaton, solution.built.world.space, state, focus);
}

std::vector<double> samples_by_location(const BuiltWorld& built, const std::vector<std::uint64_t>& samples_by_pair) {
  const StateSpace& space = built.world.space;
  std::vector<double> samples(built.info->location_count(space), 0);
  for (const Index state : indices(space.state_count())) {
    double& total = samples[built.info->location_of(WorldState{state})];
    for (const Index pair : space.pairs(WorldState{state})) total += static_cast<double>(samples_by_pair[pair]);
  }
  return samples;
}

std::optional<Action> likeliest_action(const Policy& policy, const Automaton& automaton, const StateSpace& space,
                                       WorldState state, Configuration focus) {
  const ProductState product_state{state, focus.product_state.automaton};
  const Index number = policy.states.find(product_state);
  if (number == none) return std::nullopt;
  const Rule& rule = policy.rules[number];
  if (!rule.travels && rule.component == none) return std::nullopt;
  const Controller controller(policy, automaton, space);
  const bool keeps_mode = focus.mode != Mode::travelling && rule.component != none;
  if (!keeps_mode && !rule.settles && rule.jump_target == AutomatonState::violated) return rule.travel;
  const std::vector<Move> moves =
      controller.moves(keeps_mode ? Configuration{product_state, focus.mode} : controller.resolve(product_state));
  const auto less_likely = [](const Move& left, const Move& right) { return left.probability < right.probability; };
  return std::max_element(moves.begin(), moves.end(), less_likely)->action;
}

std::optional<Configuration> configuration_with(const Solution& solution, AutomatonState automaton_state,
                                                WorldState near) {
  const ProductStateNumbering& states = solution.plan.policy.states;
  std::optional<Configuration> found;
  for (const Index number : indices(states.size())) {
    if (states[number].automaton != automaton_state) continue;
    const Configuration configuration{states[number], Mode::travelling};
    if (solution.built.info->have_same_movers(configuration.product_state.world, near)) return configuration;
    if (!found) found = configuration;
  }
  return found;
}

std::vector<double> expected_visits(const Solution& solution, Index steps, const Limits& limits, Progress& progress) {
  const InducedChain chain = induce_chain(solution.built.world, solution.controller(), limits, progress);
  std::vector<double> visits(solution.plan.policy.states.size(), 0);
  std::vector<double> mass(chain.mdp.state_count(), 0);
  for (const auto start : chain.initial) mass[start.state] += start.probability;
  for (; steps > 0; --steps) {
    std::vector<double> next(mass.size(), 0);
    for (Index state = 1; state < chain.mdp.state_count(); ++state) {
      constexpr double negligible = 1e-14;
      if (mass[state] < negligible) continue;
      visits[solution.plan.policy.states.find(chain.configuration[state].product_state)] += mass[state];
      for (const Index transition : chain.mdp.transitions(chain.mdp.first_choice[state])) {
        next[chain.mdp.target[transition]] += mass[state] * chain.mdp.probability[transition];
      }
    }
    mass = std::move(next);
    progress.advance(mass.size());
  }
  return visits;
}

std::vector<Configuration> stages_of(const Solution& solution, const Limits& limits, Progress& progress) {
  Numbering<std::array<Index, 2>> seen;
  std::vector<Configuration> stages;
  for (const Configuration configuration :
       induce_chain(solution.built.world, solution.controller(), limits, progress).configuration) {
    if (!shown_action(solution, configuration.product_state.world, configuration)) continue;
    if (seen.number({index_of(configuration.product_state.automaton), index_of(configuration.mode)}) == stages.size())
      stages.push_back(configuration);
  }
  return stages;
}

}  // namespace lcp
