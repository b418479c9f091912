#include "api/page_json.hpp"

#include <nlohmann/json.hpp>

#include "explain/prospects.hpp"
#include "explain/view.hpp"
#include "ltl/english.hpp"

namespace lcp {
namespace {

Json state_list_json(const BuiltWorld& built) {
  Json states = Json::array();
  for (const Index number : indices(built.world.space.state_count())) {
    const WorldState state{number};
    Json actions = Json::array();
    for (const Index action : indices(built.world.space.pairs(state).size()))
      actions.push_back(built.info->action_name(state, Action{action}));
    states.push_back({{"name", built.info->state_name(state)}, {"actions", actions}});
  }
  return states;
}

Json numeric_values_json(const WorldInfo& info, WorldState state) {
  Json values = Json::array();
  for (const VariableValue& value : info.values(state))
    values.push_back(static_cast<double>(std::get<std::int64_t>(value)));
  return values;
}

}  // namespace

Json reading_json(const Task& task) {
  return {{"bracketed", task.reading}, {"english", task.formula ? Json(in_english(*task.formula)) : Json()}};
}

Json baselines_json(const QLearningOptions& options) {
  Json json;
  json["discount"] = options.discount;
  json["learning_rate"] = options.learning_rate;
  json["episode_steps"] = options.episode_steps;
  json["shaped_cost"] = options.shaped_cost;
  return json;
}

Json open_parameters_json(const OpenParameters& open) {
  Json json = {{"constants", Json::array()}, {"costs", open.costs}};
  for (const auto& constant : open.constants)
    json["constants"].push_back({{"name", constant.name}, {"type", constant.type}});
  return json;
}

Json answer_json(const Answer& answer) {
  const bool is_listed = answer.built.info->presentation() == Presentation::list;
  const Json names = is_listed ? state_list_json(answer.built) : Json::array();
  return {{"report", report_json(answer)},
          {"tableStates", names},
          {"pairs", answer.built.world.space.pair_count()},
          {"taskLabels", answer.task.labels}};
}

Json configuration_json(const Answer& answer, Configuration configuration) {
  const WorldState state = configuration.product_state.world;
  const Scenery scenery = answer.built.info->scenery(state);
  return {{"state", index_of(state)},
          {"task", configuration.violated() ? Json() : Json(index_of(configuration.product_state.automaton))},
          {"mode", index_of(configuration.mode)},
          {"spot", answer.built.info->location_of(state)},
          {"movers", scenery.movers},
          {"collected", scenery.collected},
          {"facing", scenery.facing}};
}

Json step_json(const Answer& answer, const RunStep& step) {
  const StateSpace& space = answer.built.world.space;
  const ProductState product_state = step.configuration.product_state;
  const std::optional<Prospect> prospect =
      answer.dynamics_are_true ? prospect_of(answer.solution(), product_state) : std::nullopt;
  Json labels = Json::array();
  for (const Index label : space.labels_at(product_state.world)) labels.push_back(space.alphabet.labels[label]);
  return {{"position", configuration_json(answer, step.configuration)},
          {"labels", labels},
          {"accepting", step.accepting},
          {"cost", step.cost},
          {"car", step.point.empty() ? Json() : Json(step.point)},
          {"chance", prospect ? Json(prospect->chance) : Json()},
          {"action", step.action ? Json(answer.built.info->action_name(product_state.world, *step.action)) : Json()}};
}

Json actions_json(const Answer& answer, Configuration configuration) {
  Json actions = Json::array();
  const ProductState product_state = configuration.product_state;
  if (configuration.violated() || !prospect_of(answer.solution(), product_state)) return actions;
  const std::optional<Action> chosen = shown_action(answer.solution(), product_state.world, configuration);
  const std::vector<Prospect> prospects = compare_actions(answer.solution(), product_state);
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
  const WorldInfo& info = *answer.built.info;
  const World& world = answer.built.world;
  const WorldState state = configuration.product_state.world;
  Json json = step_json(answer, {configuration});
  json["values"] = numeric_values_json(info, state);
  json["variables"] = Json::array();
  const std::vector<std::string> names = info.variables();
  const std::vector<VariableRange> ranges = info.variable_ranges();
  for (const Index variable : indices_of(ranges)) {
    const auto [is_boolean, least, most] = ranges[variable];
    json["variables"].push_back(
        {{"name", names[variable]}, {"isBoolean", is_boolean}, {"least", least}, {"most", most}});
  }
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
                          {"values", numeric_values_json(info, next)},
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
    json["losses"]["moves"][move]["spot"] = answer.built.info->location_of(explanation.losses->moves[move].example);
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
