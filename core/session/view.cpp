#include "session/view.hpp"

#include <array>

namespace lcp {

const GridLegend* grid_of(const Question& question) {
  return dynamic_cast<const GridLegend*>(question.built.legend.get());
}

const prism::PrismLegend* model_of(const Question& question) {
  return dynamic_cast<const prism::PrismLegend*>(question.built.legend.get());
}

std::optional<Position> position_with_values(const Answer& answer, const prism::Valuation& values, Position near) {
  const prism::PackedStates& states = model_of(answer)->states;
  prism::Valuation known;
  for (const Index state : indices(states.size())) {
    states.unpack(state, known);
    if (known != values) continue;
    const auto occurs = [&](AutomatonState task) {
      return answer.plan.policy.situations.find({WorldState{state}, task}) != none;
    };
    if (occurs(near.situation.task)) return answer.controller().resolve({WorldState{state}, near.situation.task});
    for (const Index task : indices_of(answer.automaton.states)) {
      if (occurs(AutomatonState{task})) return answer.controller().resolve({WorldState{state}, AutomatonState{task}});
    }
    return Position{{WorldState{state}, AutomatonState::violated}, Mode::travelling};
  }
  return std::nullopt;
}

std::vector<std::optional<WorldState>> slice_through(const Question& question, WorldState focus) {
  std::vector<std::optional<WorldState>> slice;
  const GridLegend* legend = grid_of(question);
  if (legend == nullptr) {
    for (const Index state : indices(question.built.world.outline.state_count())) slice.emplace_back(WorldState{state});
    return slice;
  }
  GridState elsewhere = (*legend)[focus];
  const Index focus_cell = elsewhere.agent;
  elsewhere.collected = legend->holdings(elsewhere);
  for (const Index cell : legend->grid().cells()) {
    elsewhere.agent = cell;
    slice.push_back(cell == focus_cell ? focus : legend->find(elsewhere));
  }
  return slice;
}

std::optional<Action> shown_action(const Answer& answer, WorldState state, Position focus) {
  const bool has_own_memory = answer.adopted && answer.adopted->memory;
  if (!has_own_memory && answer.plan.policy.situations.find({state, focus.situation.task}) == none) return std::nullopt;
  return likeliest_action(answer, answer.policy(), state, focus);
}

std::vector<double> samples_by_spot(const Question& question, const std::vector<std::uint64_t>& samples_by_pair) {
  const Outline& outline = question.built.world.outline;
  const GridLegend* legend = grid_of(question);
  std::vector<double> samples(legend != nullptr ? legend->grid().cells().size() : outline.state_count(), 0);
  for (const Index state : indices(outline.state_count())) {
    double& total = samples[legend != nullptr ? (*legend)[WorldState{state}].agent : state];
    for (const Index pair : outline.pairs(WorldState{state})) total += static_cast<double>(samples_by_pair[pair]);
  }
  return samples;
}

std::optional<Action> likeliest_action(const Question& question, const Policy& policy, WorldState state,
                                       Position focus) {
  const Situation situation{state, focus.situation.task};
  const Index number = policy.situations.find(situation);
  if (number == none) return std::nullopt;
  const Rule& rule = policy.rules[number];
  if (!rule.travels && rule.component == none) return std::nullopt;
  const Controller controller(policy, question.automaton, question.built.world.outline);
  const bool keeps_mode = focus.mode != Mode::travelling && rule.component != none;
  const std::vector<Move> moves =
      controller.moves(keeps_mode ? Position{situation, focus.mode} : controller.resolve(situation));
  const auto less_likely = [](const Move& left, const Move& right) { return left.probability < right.probability; };
  return std::max_element(moves.begin(), moves.end(), less_likely)->action;
}

std::optional<Position> position_with(const Answer& answer, AutomatonState task, WorldState near) {
  const GridLegend* legend = grid_of(answer);
  const SituationNumbering& situations = answer.plan.policy.situations;
  std::optional<Position> found;
  for (const Index number : indices(situations.size())) {
    if (situations[number].task != task) continue;
    const Position position{situations[number], Mode::travelling};
    if (legend == nullptr || (*legend)[position.situation.world].movers == (*legend)[near].movers) return position;
    if (!found) found = position;
  }
  return found;
}

std::vector<double> expected_visits(const Answer& answer, Index steps, const Limits& limits, Progress& progress) {
  const InducedChain chain = induce_chain(answer.built.world, answer.controller(), limits, progress);
  std::vector<double> visits(answer.plan.policy.situations.size(), 0);
  std::vector<double> mass(chain.mdp.state_count(), 0);
  for (const auto start : chain.initial) mass[start.state] += start.probability;
  for (; steps > 0; --steps) {
    std::vector<double> next(mass.size(), 0);
    for (Index state = 1; state < chain.mdp.state_count(); ++state) {
      constexpr double negligible = 1e-14;
      if (mass[state] < negligible) continue;
      visits[answer.plan.policy.situations.find(chain.position[state].situation)] += mass[state];
      for (const Index transition : chain.mdp.transitions(chain.mdp.first_choice[state])) {
        next[chain.mdp.target[transition]] += mass[state] * chain.mdp.probability[transition];
      }
    }
    mass = std::move(next);
    progress.advance(mass.size());
  }
  return visits;
}

std::vector<Position> stages_of(const Answer& answer, const Limits& limits, Progress& progress) {
  Numbering<std::array<Index, 2>> seen;
  std::vector<Position> stages;
  for (const Position position : induce_chain(answer.built.world, answer.controller(), limits, progress).position) {
    if (!shown_action(answer, position.situation.world, position)) continue;
    if (seen.number({index_of(position.situation.task), index_of(position.mode)}) == stages.size())
      stages.push_back(position);
  }
  return stages;
}

}  // namespace lcp
