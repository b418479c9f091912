#include "formats/policy/policy_file.hpp"

#include <nlohmann/json.hpp>

#include "formats/csv.hpp"
#include "formats/files/file_kind.hpp"
#include "formats/report/json_parts.hpp"
#include "formats/scenario/world_readers.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

Json entry_json(const PortablePolicy::Entry& entry) {
  Json json = {{"task", entry.task}};
  if (entry.jump != none) json["jump"] = entry.jump;
  if (entry.settles) json["settles"] = true;
  if (!entry.travel.empty()) json["travel"] = entry.travel;
  if (entry.component != none) json.update({{"component", entry.component}, {"rest", entry.rest}});
  if (entry.lap_chance > 0) json.update({{"lap", entry.lap}, {"lap_chance", entry.lap_chance}});
  if (entry.wander_chance > 0) json.update({{"wander", entry.wander}, {"wander_chance", entry.wander_chance}});
  return json;
}

Json automaton_state_json(const Automaton::State& state) {
  Json json = {{"remaining", state.remaining},
               {"on_accepting_cycle", state.on_accepting_cycle},
               {"jumps", state.jumps},
               {"edges", Json::array()}};
  if (state.finished) json["finished"] = true;
  for (const Automaton::Edge edge : state.edges) {
    json["edges"].push_back(
        edge.target == AutomatonState::violated ? Json() : Json{{"to", edge.target}, {"accepting", edge.accepting}});
  }
  return json;
}

Index read_index(const Field& field, std::size_t count) { return static_cast<Index>(field.whole_number(0, count - 1)); }

Automaton read_automaton(const Field& states, std::size_t letter_count) {
  const std::vector<Field> items = states.items();
  if (items.empty()) states.fail("The automaton has no states.");
  Automaton automaton;
  for (const Field& item : items) {
    Automaton::State state{{}, {}, item.require("on_accepting_cycle").boolean(), item.require("remaining").text()};
    if (const auto finished = item.find("finished")) state.finished = finished->boolean();
    for (const Field& edge : item.require("edges").items()) {
      state.edges.push_back(edge.is_null()
                                ? Automaton::Edge{}
                                : Automaton::Edge{AutomatonState{read_index(edge.require("to"), items.size())},
                                                  edge.require("accepting").boolean()});
    }
    if (state.edges.size() != letter_count) item.fail("There must be one edge for each letter.");
    for (const Field& jump : item.require("jumps").items()) {
      const Index target = read_index(jump, items.size());
      if (!items[target].require("jumps").items().empty()) jump.fail("No jump may follow a jump.");
      state.jumps.push_back(AutomatonState{target});
    }
    automaton.states.push_back(std::move(state));
  }
  return automaton;
}

PortablePolicy::Entry read_entry(const Field& rule, const Automaton& automaton) {
  rule.expect_keys(
      {"task", "jump", "settles", "travel", "component", "rest", "lap", "lap_chance", "wander", "wander_chance"});
  PortablePolicy::Entry entry;
  entry.task = read_index(rule.require("task"), automaton.states.size());
  if (const auto jump = rule.find("jump")) {
    entry.jump = read_index(*jump, automaton.states.size());
    const std::vector<AutomatonState>& allowed = automaton.states[entry.task].jumps;
    if (std::find(allowed.begin(), allowed.end(), AutomatonState{entry.jump}) == allowed.end())
      jump->fail("The automaton has no such jump.");
  }
  if (const auto settles = rule.find("settles")) entry.settles = settles->boolean();
  if (const auto travel = rule.find("travel")) entry.travel = travel->name();
  if (entry.settles || rule.find("component")) {
    entry.component = read_index(rule.require("component"), none);
    entry.rest = rule.require("rest").name();
  }
  if (const auto chance = rule.find("lap_chance")) {
    entry.lap_chance = chance->number(probability_range);
    entry.lap = rule.require("lap").name();
  }
  if (const auto chance = rule.find("wander_chance")) {
    entry.wander_chance = chance->number({0, 1 - entry.lap_chance});
    entry.wander = rule.require("wander").names();
    if (entry.wander.empty()) rule.fail("There is no action to wander with.");
  }
  return entry;
}

}  // namespace

std::string write_policy_json(const PortablePolicy& policy) {
  Json head = {{"version", 1},
               {"spec", policy.spec},
               {"variables", policy.variables},
               {"labels", policy.labels},
               {"letters", policy.letters}};
  std::vector<std::string> automaton;
  for (const Automaton::State& state : policy.automaton.states)
    automaton.push_back(dump(automaton_state_json(state), -1));
  std::vector<std::string> states;
  for (const PortablePolicy::State& state : policy.states) {
    Json json = {{"state", Json::object()},
                 {"letter", state.letter},
                 {"default", state.default_action},
                 {"rules", Json::array()}};
    for (const Index variable : indices_of(state.values)) {
      json["state"][policy.variables[variable]] =
          std::visit([](const auto& value) { return Json(value); }, state.values[variable]);
    }
    for (const PortablePolicy::Entry& entry : state.entries) json["rules"].push_back(entry_json(entry));
    states.push_back(dump(json, -1));
  }
  const std::string opening = dump(head, -1);
  return opening.substr(0, opening.size() - 1) + ",\n\"automaton\": [\n" + join(automaton, ",\n") +
         "],\n\"states\": [\n" + join(states, ",\n") + "]}\n";
}

PortablePolicy read_policy_json(std::string_view bytes, Warnings& warnings) {
  const std::string text = json_text_of(bytes, "a saved policy", warnings);
  const JsonValue json = parse_json(text);
  const Field root(json, "", text, warnings);
  if (root.require("version").whole_number(1, limit::samples) > 1)
    root.require("version").fail("This policy is of a newer version than this program.");
  PortablePolicy policy{
      root.require("spec").text(), root.require("variables").names(), root.require("labels").names(), {}, {}, {}};
  root.expect_keys({"version", "spec", "variables", "labels", "letters", "automaton", "states"});
  for (const Field& letter : root.require("letters").items()) policy.letters.push_back(letter.names());
  policy.automaton = read_automaton(root.require("automaton"), policy.letters.size());
  for (const Field& item : root.require("states").items()) {
    PortablePolicy::State state{
        {}, read_index(item.require("letter"), policy.letters.size()), item.require("default").text(), {}};
    for (const std::string& variable : policy.variables) {
      const Field value = item.require("state").require(variable);
      state.values.push_back(value.is_text() ? VariableValue(value.text())
                                             : static_cast<std::int64_t>(value.number({-1e15, 1e15})));
    }
    for (const Field& rule : item.require("rules").items()) state.entries.push_back(read_entry(rule, policy.automaton));
    policy.states.push_back(std::move(state));
  }
  return policy;
}

std::string csv_of_state(const std::vector<VariableValue>& values) {
  std::string csv;
  for (const VariableValue& value : values) {
    const auto* const text = std::get_if<std::string>(&value);
    csv += (text != nullptr ? csv_field(*text) : std::to_string(std::get<std::int64_t>(value))) + ",";
  }
  return csv;
}

std::string write_policy_csv(const PortablePolicy& policy) {
  std::string csv = csv_of_state({policy.variables.begin(), policy.variables.end()}) +
                    "automaton_state,mode,action,probability,then\n";
  for (const PortablePolicy::State& state : policy.states) {
    const std::string values = csv_of_state(state.values);
    for (const PortablePolicy::Entry& entry : state.entries) {
      const auto row = [&](const char* mode, const std::string& action, double probability, const std::string& then) {
        if (probability > 0)
          csv +=
              values +
              join({std::to_string(entry.task), mode, csv_field(action), format_number(probability, 15), then}, ",") +
              "\n";
      };
      const bool acts = entry.jump == none && !entry.settles;
      row("travelling", acts ? entry.travel : "", 1,
          entry.jump != none ? "jump to " + std::to_string(entry.jump)
          : entry.settles    ? "settle"
                             : "");
      if (entry.component == none) continue;
      row("settled", entry.rest, 1 - entry.lap_chance - entry.wander_chance, "");
      row("settled", entry.lap, entry.lap_chance, "begin a lap");
      for (const std::string& action : entry.wander)
        row("settled", action, entry.wander_chance / count_of(entry.wander), "");
      if (entry.lap_chance > 0) row("on a lap", entry.lap, 1, "");
    }
  }
  return csv;
}

}  // namespace lcp
