#include "io/page_json.hpp"

#include <nlohmann/json.hpp>

#include "ltl/english.hpp"
#include "session/prospects.hpp"
#include "session/view.hpp"

namespace lcp {

Json reading_json(const Syntax& task) { return {{"bracketed", fully_bracketed(task)}, {"english", in_english(task)}}; }

Json answer_json(const Answer& answer) {
  Json names = Json::array();
  for (const Index state : indices(grid_of(answer) == nullptr ? answer.built.world.outline.state_count() : 0)) {
    Json actions = Json::array();
    for (const Index action : indices(answer.built.world.outline.pairs(WorldState{state}).size())) {
      actions.push_back(answer.built.legend->action_name(WorldState{state}, Action{action}));
    }
    names.push_back({{"name", answer.built.legend->state_name(WorldState{state})}, {"actions", actions}});
  }
  return {{"report", report_json(answer)},
          {"tableStates", names},
          {"pairs", answer.built.world.outline.pair_count()},
          {"taskLabels", labels_in(answer.task)}};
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
