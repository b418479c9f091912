#include "io/page_json.hpp"

#include <nlohmann/json.hpp>

#include "ltl/english.hpp"
#include "session/prospects.hpp"
#include "session/view.hpp"

namespace lcp {

Json reading_json(const Task& task) {
  return {{"bracketed", task.reading}, {"english", task.formula ? Json(in_english(*task.formula)) : Json()}};
}

Json model_outline_json(const prism::Declarations& model) {
  Json json = {{"constants", Json::array()}, {"costs", Json::array()}};
  for (const auto& constant : model.constants) {
    if (!constant.value)
      json["constants"].push_back(
          {{"name", constant.name}, {"type", std::array{"bool", "int", "double"}[index_of(constant.type)]}});
  }
  for (const auto& structure : model.reward_structures) json["costs"].push_back(structure.name);
  return json;
}

Json answer_json(const Answer& answer) {
  const bool is_listed = grid_of(answer) == nullptr && model_of(answer) == nullptr;
  Json names = Json::array();
  for (const Index state : indices(is_listed ? answer.built.world.outline.state_count() : 0)) {
    Json actions = Json::array();
    for (const Index action : indices(answer.built.world.outline.pairs(WorldState{state}).size())) {
      actions.push_back(answer.built.legend->action_name(WorldState{state}, Action{action}));
    }
    names.push_back({{"name", answer.built.legend->state_name(WorldState{state})}, {"actions", actions}});
  }
  return {{"report", report_json(answer)},
          {"tableStates", names},
          {"pairs", answer.built.world.outline.pair_count()},
          {"taskLabels", answer.task.labels}};
}

Json position_json(const Answer& answer, Position position) {
  const WorldState state = position.situation.world;
  Json json = {{"state", index_of(state)},
               {"task", position.violated() ? Json() : Json(index_of(position.situation.task))},
               {"mode", index_of(position.mode)},
               {"spot", index_of(state)},
               {"movers", Json::array()},
               {"collected", Json::array()}};
  if (const GridLegend* legend = grid_of(answer)) {
    const GridState grid_state = (*legend)[state];
    json.update({{"spot", grid_state.agent},
                 {"movers", legend->mover_cells(grid_state)},
                 {"collected", legend->pickup_cells(legend->holdings(grid_state))}});
  }
  return json;
}

Json step_json(const Answer& answer, const RunStep& step) {
  const Outline& outline = answer.built.world.outline;
  const Situation situation = step.position.situation;
  const std::optional<Prospect> prospect = answer.dynamics_are_true ? prospect_of(answer, situation) : std::nullopt;
  Json labels = Json::array();
  for (const Index label : outline.labels_at(situation.world)) labels.push_back(outline.alphabet.labels[label]);
  return {{"position", position_json(answer, step.position)},
          {"labels", labels},
          {"accepting", step.accepting},
          {"cost", step.cost},
          {"car", step.car ? Json{step.car->position, step.car->velocity} : Json()},
          {"chance", prospect ? Json(prospect->chance) : Json()},
          {"action", step.action ? Json(answer.built.legend->action_name(situation.world, *step.action)) : Json()}};
}

Json actions_json(const Answer& answer, Position position) {
  Json actions = Json::array();
  const Situation situation = position.situation;
  if (position.violated() || !prospect_of(answer, situation)) return actions;
  const std::optional<Action> chosen = shown_action(answer, situation.world, position);
  const std::vector<Prospect> prospects = compare_actions(answer, situation);
  for (const Index action : indices_of(prospects)) {
    const std::optional<double> cost = prospects[action].cost;
    actions.push_back({{"name", answer.built.legend->action_name(situation.world, Action{action})},
                       {"chance", prospects[action].chance},
                       {"cost", cost ? Json(*cost) : Json()},
                       {"chosen", chosen == Action{action}}});
  }
  return actions;
}

Json state_json(const Answer& answer, Position position) {
  constexpr Index most_listed = 24;
  const prism::PrismLegend& legend = *model_of(answer);
  const World& world = answer.built.world;
  const WorldState state = position.situation.world;
  Json json = step_json(answer, {position});
  const auto values_of = [&](WorldState some) {
    prism::Valuation values;
    legend.states.unpack(index_of(some), values);
    return values;
  };
  json["values"] = values_of(state);
  json["variables"] = Json::array();
  for (const prism::Variable& variable : legend.declared)
    json["variables"].push_back({{"name", variable.name},
                                 {"isBoolean", variable.type == prism::Type::boolean},
                                 {"least", variable.least},
                                 {"most", variable.most}});
  Json& actions = json["actions"] = actions_json(answer, position);
  for (const Index action : indices_of(actions)) {
    const IndexRange row = world.dynamics.transitions(world.outline.pair(state, Action{action}));
    actions[action]["outcomeCount"] = row.size();
    Json& outcomes = actions[action]["outcomes"] = Json::array();
    for (const Index transition : IndexRange{row.first, std::min(row.last, row.first + most_listed)}) {
      const WorldState next{world.dynamics.target[transition]};
      const Position arrival = answer.controller().arrive(position, {Action{action}, position.mode, 1}, next).position;
      outcomes.push_back({{"probability", world.dynamics.probability[transition]},
                          {"values", values_of(next)},
                          {"position", position_json(answer, arrival)}});
    }
  }
  return json;
}

Json why_json(const Answer& answer, const Explanation& explanation) {
  Json json = explanation_json(answer, explanation);
  json["trivialities"] = Json::array();
  for (const Diagnostic& warning : explanation.trivialities) json["trivialities"].push_back(warning.message);
  if (!explanation.losses) return json;
  for (const Index move : indices_of(explanation.losses->moves)) {
    json["losses"]["moves"][move]["spot"] = position_json(
        answer, {{explanation.losses->moves[move].example, AutomatonState::initial}, Mode::travelling})["spot"];
  }
  Json& steps = json["losses"]["likeliest_failure"]["steps"] = Json::array();
  for (const RunStep& step : explanation.losses->likeliest_failure) steps.push_back(step_json(answer, step));
  return json;
}

Json sketch_json(const Answer& answer, const AutomatonSketch& sketch) {
  Json json = {{"states", Json::array()}, {"edges", Json::array()}};
  for (const AutomatonState state : sketch.states) {
    json["states"].push_back({{"id", index_of(state)}, {"remaining", answer.automaton[state].remaining}});
  }
  for (const AutomatonSketch::Edge& edge : sketch.edges) {
    json["edges"].push_back({{"from", index_of(edge.from)},
                             {"to", index_of(edge.to)},
                             {"condition", edge.condition},
                             {"accepting", edge.accepting},
                             {"jump", edge.jump}});
  }
  return json;
}

}  // namespace lcp
