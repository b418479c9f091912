#include <nlohmann/json.hpp>

#include "formats/report/json_parts.hpp"

namespace lcp {
namespace {

Json point_json(const TradeOff& point) {
  const Evaluation& evaluation = point.evaluation;
  const Costs costs = evaluation.score.costs.value_or(Costs{});
  return {{"risk", point.options.risk},
          {"gain_slack", point.options.gain_slack ? Json(*point.options.gain_slack) : Json()},
          {"probability", evaluation.score.probability},
          {"transient_cost", costs.transient_cost},
          {"gain", costs.gain},
          {"steps_per_lap", evaluation.steps_per_lap ? Json(*evaluation.steps_per_lap) : Json()}};
}

Json points_json(const std::vector<TradeOff>& points) {
  Json json = Json::array();
  for (const TradeOff& point : points) json.push_back(point_json(point));
  return json;
}

}  // namespace

Json trade_offs_json(const TradeOffs& curves) {
  return {{"risk", points_json(curves.risk)},
          {"bargain", curves.bargain ? Json(*curves.bargain) : Json()},
          {"pace", points_json(curves.pace)},
          {"papers_pace", curves.papers_pace ? point_json(*curves.papers_pace) : Json()}};
}

Json explanation_json(const Answer& answer, const Explanation& explanation) {
  const WorldInfo& info = *answer.built.info;
  Json json = Json::object();
  if (const auto& impossibility = explanation.impossibility) {
    json["impossible"] = {{"cause", std::array{"unsatisfiable", "unreachable_label",
                                               "conflict"}[static_cast<std::size_t>(impossibility->cause)]},
                          {"conjuncts", impossibility->conjuncts},
                          {"message", impossibility->message}};
  }
  if (const auto& losses = explanation.losses) {
    Json moves = Json::array();
    for (const Loss& loss : losses->moves) {
      moves.push_back({{"place", answer.built.info->location_name(loss.example)},
                       {"action", info.action_name(loss.example, loss.action)},
                       {"probability", loss.probability}});
    }
    Json steps = Json::array();
    for (const RunStep& step : losses->likeliest_failure) {
      const WorldState state = step.configuration.product_state.world;
      steps.push_back({{"state", info.state_name(state)},
                       {"action", step.action ? Json(info.action_name(state, *step.action)) : Json()}});
    }
    json["losses"] = {
        {"at_start", losses->at_start},
        {"moves", moves},
        {"elsewhere", losses->elsewhere},
        {"likeliest_failure", {{"probability", losses->likeliest_failure_probability}, {"steps", steps}}}};
  }
  return json;
}

}  // namespace lcp
