#include "explain/view.hpp"

#include <array>

namespace lcp {

const GridInfo* grid_of(const Question& question) { return dynamic_cast<const GridInfo*>(question.built.info.get()); }

const prism::PrismInfo* model_of(const Question& question) {
  return dynamic_cast<const prism::PrismInfo*>(question.built.info.get());
}

std::optional<Configuration> configuration_with_values(const Answer& answer, const prism::Valuation& values,
                                                       Configuration near) {
  const prism::PackedStates& states = model_of(answer)->states;
  prism::Valuation known;
  for (const Index state : indices(states.size())) {
    states.unpack(state, known);
    if (known != values) continue;
    const auto occurs = [&](AutomatonState automaton_state) {
      return answer.plan.policy.states.find({WorldState{state}, automaton_state}) != none;
    };
    if (occurs(near.product_state.automaton))
      return answer.controller().resolve({WorldState{state}, near.product_state.automaton});
    for (const Index automaton_state : indices_of(answer.automaton.states)) {
      if (occurs(AutomatonState{automaton_state}))
        return answer.controller().resolve({WorldState{state}, AutomatonState{automaton_state}});
    }
    return Configuration{{WorldState{state}, AutomatonState::violated}, Mode::travelling};
  }
  return std::nullopt;
}

std::vector<std::optional<WorldState>> slice_through(const Question& question, WorldState focus) {
  std::vector<std::optional<WorldState>> slice;
  const GridInfo* info = grid_of(question);
  if (info == nullptr) {
    for (const Index state : indices(question.built.world.space.state_count())) slice.emplace_back(WorldState{state});
    return slice;
  }
  GridState elsewhere = (*info)[focus];
  const Index focus_cell = elsewhere.agent;
  elsewhere.collected = info->holdings(elsewhere);
  for (const Index cell : info->grid().cells()) {
    elsewhere.agent = cell;
    slice.push_back(cell == focus_cell ? focus : info->find(elsewhere));
  }
  return slice;
}

std::optional<Action> shown_action(const Answer& answer, WorldState state, Configuration focus) {
  const bool has_own_memory = answer.adopted && answer.adopted->memory;
  if (!has_own_memory && answer.plan.policy.states.find({state, focus.product_state.automaton}) == none)
    return std::nullopt;
  return likeliest_action(answer, answer.policy(), state, focus);
}

std::vector<double> samples_by_location(const Question& question, const std::vector<std::uint64_t>& samples_by_pair) {
  const StateSpace& space = question.built.world.space;
  const GridInfo* info = grid_of(question);
  std::vector<double> samples(info != nullptr ? info->grid().cells().size() : space.state_count(), 0);
  for (const Index state : indices(space.state_count())) {
    double& total = samples[info != nullptr ? (*info)[WorldState{state}].agent : state];
    for (const Index pair : space.pairs(WorldState{state})) total += static_cast<double>(samples_by_pair[pair]);
  }
  return samples;
}

std::optional<Action> likeliest_action(const Question& question, const Policy& policy, WorldState state,
                                       Configuration focus) {
  const ProductState product_state{state, focus.product_state.automaton};
  const Index number = policy.states.find(product_state);
  if (number == none) return std::nullopt;
  const Rule& rule = policy.rules[number];
  if (!rule.travels && rule.component == none) return std::nullopt;
  const Controller controller(policy, question.automaton, question.built.world.space);
  const bool keeps_mode = focus.mode != Mode::travelling && rule.component != none;
  const std::vector<Move> moves =
      controller.moves(keeps_mode ? Configuration{product_state, focus.mode} : controller.resolve(product_state));
  const auto less_likely = [](const Move& left, const Move& right) { return left.probability < right.probability; };
  return std::max_element(moves.begin(), moves.end(), less_likely)->action;
}

std::optional<Configuration> configuration_with(const Answer& answer, AutomatonState automaton_state, WorldState near) {
  const GridInfo* info = grid_of(answer);
  const ProductStateNumbering& states = answer.plan.policy.states;
  std::optional<Configuration> found;
  for (const Index number : indices(states.size())) {
    if (states[number].automaton != automaton_state) continue;
    const Configuration configuration{states[number], Mode::travelling};
    if (info == nullptr || (*info)[configuration.product_state.world].movers == (*info)[near].movers)
      return configuration;
    if (!found) found = configuration;
  }
  return found;
}

std::vector<double> expected_visits(const Answer& answer, Index steps, const Limits& limits, Progress& progress) {
  const InducedChain chain = induce_chain(answer.built.world, answer.controller(), limits, progress);
  std::vector<double> visits(answer.plan.policy.states.size(), 0);
  std::vector<double> mass(chain.mdp.state_count(), 0);
  for (const auto start : chain.initial) mass[start.state] += start.probability;
  for (; steps > 0; --steps) {
    std::vector<double> next(mass.size(), 0);
    for (Index state = 1; state < chain.mdp.state_count(); ++state) {
      constexpr double negligible = 1e-14;
      if (mass[state] < negligible) continue;
      visits[answer.plan.policy.states.find(chain.configuration[state].product_state)] += mass[state];
      for (const Index transition : chain.mdp.transitions(chain.mdp.first_choice[state])) {
        next[chain.mdp.target[transition]] += mass[state] * chain.mdp.probability[transition];
      }
    }
    mass = std::move(next);
    progress.advance(mass.size());
  }
  return visits;
}

std::vector<Configuration> stages_of(const Answer& answer, const Limits& limits, Progress& progress) {
  Numbering<std::array<Index, 2>> seen;
  std::vector<Configuration> stages;
  for (const Configuration configuration :
       induce_chain(answer.built.world, answer.controller(), limits, progress).configuration) {
    if (!shown_action(answer, configuration.product_state.world, configuration)) continue;
    if (seen.number({index_of(configuration.product_state.automaton), index_of(configuration.mode)}) == stages.size())
      stages.push_back(configuration);
  }
  return stages;
}

}  // namespace lcp
