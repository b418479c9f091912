#include "referee/arena.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <stdexcept>

namespace referee {
namespace {

using nlohmann::json;

int letter_of(const World::State& state, const json& policy) {
  json holding = json::array();
  for (const json& label : policy.at("labels")) {
    if (std::count(state.labels.begin(), state.labels.end(), label.get<std::string>()) > 0) holding.push_back(label);
  }
  const json& letters = policy.at("letters");
  const auto found = std::find(letters.begin(), letters.end(), holding);
  if (found == letters.end()) throw std::runtime_error("the policy has no letter " + holding.dump());
  return static_cast<int>(found - letters.begin());
}

Controller::Rule read_rule(const json& rule, const World::State& state) {
  const auto action = [&](const json& name) {
    for (int number = 0; number < size_of(state.actions); ++number) {
      if (name.is_null() || name == state.actions[number].name) return number;
    }
    throw std::runtime_error("the world has no action " + name.dump());
  };
  Controller::Rule read{rule.value("jump", -1),
                        rule.value("settles", false),
                        rule.value("component", -1),
                        action(rule.value("travel", json())),
                        action(rule.value("rest", json())),
                        action(rule.value("lap", json())),
                        rule.value("lap_chance", 0.0),
                        rule.value("wander_chance", 0.0),
                        {}};
  for (const json& name : rule.value("wander", json::array())) read.wander.push_back(action(name));
  return read;
}

}  // namespace

Row normalised(const std::map<int, double>& to) {
  Real sum = 0;
  for (const auto& step : to) sum += step.second;
  Row row;
  for (const auto& [next, probability] : to) row[next] = probability / sum;
  return row;
}

Controller::Controller(const World& world, const std::string& text) {
  const json policy = json::parse(text);
  std::vector<int> letters;
  letters.reserve(world.states.size());
  for (const World::State& state : world.states) letters.push_back(letter_of(state, policy));
  for (const json& stage : policy.at("automaton")) {
    stages.push_back({{}, stage.at("jumps").get<std::vector<int>>(), stage.value("finished", false)});
    for (const int letter : letters) {
      const json& edge = stage.at("edges").at(letter);
      stages.back().edges.push_back(edge.is_null() ? Edge{}
                                                   : Edge{edge.at("to").get<int>(), edge.at("accepting").get<bool>()});
    }
  }
  for (const json& entry : policy.at("states")) {
    std::map<std::string, std::string> variables;
    for (const auto& variable : entry.at("state").items()) variables[variable.key()] = variable.value().dump();
    for (int state = 0; state < size_of(world.states); ++state) {
      if (world.states[state].variables != variables) continue;
      for (const json& rule : entry.at("rules"))
        rules[{state, rule.at("task").get<int>()}] = read_rule(rule, world.states[state]);
    }
  }
}

Controller::Rule Controller::rule(int state, int stage) const {
  const auto found = rules.find({state, stage});
  return found == rules.end() ? Rule{} : found->second;
}

Arena::Arena(const World& world, const Controller& controller) : world_(world) {
  for (const auto& [state, probability] : normalised(world.start))
    start[visit(state, controller.stages[0].edges[state].to)] += probability;
  for (int node = 1; node < size_of(nodes); ++node) {
    const int state = nodes[node].state;
    const Controller::Stage& stage = controller.stages[nodes[node].stage];
    std::vector<Option> options;
    for (const World::Action& action : world.states[state].actions) {
      options.push_back({action.cost, {}});
      for (const auto& [next, probability] : normalised(action.to)) {
        options.back().to[visit(next, stage.edges[next].to)] += probability;
        options.back().can_accept = options.back().can_accept || stage.edges[next].accepting;
      }
    }
    for (const int target : stage.jumps) options.push_back({0, {{visit(state, target), 1}}});
    nodes[node].options = options;
  }
  find_components();
}

std::pair<int, int> Arena::key_of(int state, int stage) const {
  return {world_.states[state].later >= 0 ? world_.states[state].later : state, stage};
}

int Arena::visit(int state, int stage) {
  if (stage < 0) return 0;
  const auto [entry, is_new] = numbers_.emplace(key_of(state, stage), size_of(nodes));
  if (is_new) nodes.push_back({entry->first.first, stage, {}});
  return entry->second;
}

// An option belongs to an end component if all that it can lead to can lead back by such options.
void Arena::find_components() {
  for (Node& node : nodes) {
    for (Option& option : node.options) option.stays = true;
  }
  Relation paths;
  for (bool changed = true; changed;) {
    Chain steps(nodes.size());
    for (int node = 0; node < size_of(nodes); ++node) {
      for (const Option& option : nodes[node].options) {
        if (option.stays) steps[node].insert(option.to.begin(), option.to.end());
      }
    }
    paths = paths_in(steps);
    changed = false;
    for (int node = 0; node < size_of(nodes); ++node) {
      for (Option& option : nodes[node].options) {
        const auto leads_back = [&](const auto& step) { return paths[step.first][node] != 0; };
        if (!option.stays || std::all_of(option.to.begin(), option.to.end(), leads_back)) continue;
        option.stays = false;
        changed = true;
      }
    }
  }
  const auto accepts = [](const Option& option) { return option.stays && option.can_accept; };
  for (int node = 0; node < size_of(nodes); ++node) {
    if (std::none_of(nodes[node].options.begin(), nodes[node].options.end(), accepts)) continue;
    const auto first = static_cast<int>(std::find(paths[node].begin(), paths[node].end(), 1) - paths[node].begin());
    for (int member = 0; member < size_of(nodes); ++member) {
      if (paths[node][member]) nodes[member].component = first;
    }
  }
  for (Node& node : nodes) {
    for (Option& option : node.options) option.stays = option.stays && node.component >= 0;
  }
}

}  // namespace referee
