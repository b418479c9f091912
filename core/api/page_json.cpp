#include "api/page_json.hpp"

#include <nlohmann/json.hpp>

#include "explain/prospects.hpp"
#include "explain/view.hpp"
#include "ltl/english.hpp"

namespace lcp {

Json reading_json(const Task& task) {
  return {{"bracketed", task.reading}, {"english", task.formula ? Json(in_english(*task.formula)) : Json()}};
}

Json model_parameters_json(const prism::Declarations& model) {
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
  for (const Index state : indices(is_listed ? answer.built.world.space.state_count() : 0)) {
    Json actions = Json::array();
    for (const Index action : indices(answer.built.world.space.pairs(WorldState{state}).size())) {
      actions.push_back(answer.built.info->action_name(WorldState{state}, Action{action}));
    }
    names.push_back({{"name", answer.built.info->state_name(WorldState{state})}, {"actions", actions}});
  }
  return {{"report", report_json(answer)},
          {"tableStates", names},
          {"pairs", answer.built.world.space.pair_count()},
          {"taskLabels", answer.task.labels}};
}

Json configuration_json(const Answer& answer, Configuration configuration) {
  const WorldState state = configuration.product_state.world;
  Json json = {{"state", index_of(state)},
               {"task", configuration.violated() ? Json() : Json(index_of(configuration.product_state.automaton))},
               {"mode", index_of(configuration.mode)},
               {"spot", index_of(state)},
               {"movers", Json::array()},
               {"collected", Json::array()}};
  if (const GridInfo* info = grid_of(answer)) {
    const GridState grid_state = (*info)[state];
    json.update({{"spot", grid_state.agent},
                 {"movers", info->mover_cells(grid_state)},
                 {"collected", info->pickup_cells(info->holdings(grid_state))}});
  }
  return json;
}

Json step_json(const Answer& answer, const RunStep& step) {
  const StateSpace& space = answer.built.world.space;
  const ProductState product_state = step.configuration.product_state;
  const std::optional<Prospect> prospect = answer.dynamics_are_true ? prospect_of(answer, product_state) : std::nullopt;
  Json labels = Json::array();
  for (const Index label : space.labels_at(product_state.world)) labels.push_back(space.alphabet.labels[label]);
  return {{"position", configuration_json(answer, step.configuration)},
          {"labels", labels},
          {"accepting", step.accepting},
          {"cost", step.cost},
          {"car", step.car ? Json{step.car->position, step.car->velocity} : Json()},
          {"chance", prospect ? Json(prospect->chance) : Json()},
          {"action", step.action ? Json(answer.built.info->action_name(product_state.world, *step.action)) : Json()}};
}

Json actions_json(const Answer& answer, Configuration configuration) {
  Json actions = Json::array();
  const ProductState product_state = configuration.product_state;
  if (configuration.violated() || !prospect_of(answer, product_state)) return actions;
  const std::optional<Action> chosen = shown_action(answer, product_state.world, configuration);
  const std::vector<Prospect> prospects = compare_actions(answer, product_state);
  for (const Index action : indices_of(prospects)) {
    const std::optional<double> cost = prospects[action].cost;
    actions.push_back({{"name", answer.built.info->action_name(product_state.world, Action{action})},
                       {"chance", prospects[action].chance},
                       {"cost", cost ? Json(*cost) : Json()},
                       {"chosen", chosen == Action{action}}});
  }
  return actions;
}

Json state_json(const Answer& answer, Configuration configuration) {
  constexpr Index most_listed = 24;
  const prism::PrismInfo& info = *model_of(answer);
  const World& world = answer.built.world;
  const WorldState state = configuration.product_state.world;
  Json json = step_json(answer, {configuration});
  const auto values_of = [&](WorldState some) {
    prism::Valuation values;
    info.states.unpack(index_of(some), values);
    return values;
  };
  json["values"] = values_of(state);
  json["variables"] = Json::array();
  for (const prism::Variable& variable : info.declared)
    json["variables"].push_back({{"name", variable.name},
                                 {"isBoolean", variable.type == prism::Type::boolean},
                                 {"least", variable.least},
                                 {"most", variable.most}});
  Json& actions = json["actions"] = actions_json(answer, configuration);
  for (const Index action : indices_of(actions)) {
    const IndexRange row = world.dynamics.transitions(world.space.pair(state, Action{action}));
    actions[action]["outcomeCount"] = row.size();
    Json& outcomes = actions[action]["outcomes"] = Json::array();
    for (const Index transition : IndexRange{row.first, std::min(row.last, row.first + most_listed)}) {
      const WorldState next{world.dynamics.target[transition]};
      const Configuration arrival =
          answer.controller().arrive(configuration, {Action{action}, configuration.mode, 1}, next).configuration;
      outcomes.push_back({{"probability", world.dynamics.probability[transition]},
                          {"values", values_of(next)},
                          {"position", configuration_json(answer, arrival)}});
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
    json["losses"]["moves"][move]["spot"] = configuration_json(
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
