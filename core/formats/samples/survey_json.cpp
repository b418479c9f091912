#include "formats/samples/survey_json.hpp"

#include <nlohmann/json.hpp>

#include "formats/scenario/world_readers.hpp"
#include "support/text.hpp"

namespace lcp {

StateFacts read_state_facts(const Field& state) {
  StateFacts facts;
  if (const auto labels = state.find("labels")) {
    for (const std::string& label : labels->names()) facts.labels.insert(label);
  }
  for (const Field& action : state.require("actions").members()) {
    if (action.key().empty() || action.key() == no_action) action.fail("An action needs a name.");
    facts.costs[action.key()] = action.number(cost_range);
  }
  return facts;
}

Survey read_survey(const Field& survey) {
  survey.expect_keys({"states", "starts", "only_start"});
  Survey read;
  for (const Field& state : survey.require("states").members()) {
    state.expect_keys({"labels", "actions", "has_all_actions"});
    StateFacts& facts = read.states[state.key()] = read_state_facts(state);
    if (const auto is_whole = state.find("has_all_actions")) facts.has_all_actions = is_whole->boolean();
  }
  const auto listed = [&](const std::string& name, const Field& use) {
    if (!read.states.contains(name)) use.fail("The state " + in_quotes(name) + " is not among the survey's states.");
    return name;
  };
  for (const Field& start : survey.require("starts").members())
    read.starts[listed(start.key(), start)] = start.whole_number(1, limit::samples);
  if (const auto start = survey.find("only_start")) read.only_start = listed(start->name(), *start);
  return read;
}

nlohmann::json survey_json(const Survey& survey) {
  nlohmann::json json = {{"starts", nlohmann::json::object()}};
  for (const auto& [name, facts] : survey.states) {
    nlohmann::json& state = json["states"][name] = {{"labels", nlohmann::json::array()}};
    for (const std::string& label : facts.labels) state["labels"].push_back(label);
    state["actions"] = nlohmann::json::object();
    for (const auto& [action, cost] : facts.costs) state["actions"][action] = cost;
    if (!facts.has_all_actions) state["has_all_actions"] = false;
  }
  for (const auto& [name, count] : survey.starts) json["starts"][name] = count;
  if (!survey.only_start.empty()) json["only_start"] = survey.only_start;
  return json;
}

}  // namespace lcp
