#include "api/page_exercise.hpp"

#include <nlohmann/json.hpp>

#include "api/page_json.hpp"
#include "formats/files/opening.hpp"
#include "session/exercise.hpp"

namespace lcp {
namespace {

/// A student waits for the verdict after every key.
constexpr Limits comparison_limits{.states = 1'000'000, .automaton_states = 20'000};

template <class Step>
Json lasso_json(const Separation<Step>& separation, Json steps) {
  Json json;
  json["steps"] = std::move(steps);
  json["loopStart"] = separation.loop_start;
  json["satisfies"] = separation.satisfies_first ? "own" : "intended";
  return json;
}

Json comparison_json(const Comparison& comparison) {
  static constexpr std::array verdicts = {"same",       "sameHere",  "different",         "tooLarge",
                                          "noDynamics", "automaton", "unreadableIntended"};
  Json json;
  json["kind"] = verdicts[index_of(comparison.verdict)];
  if (comparison.word) {
    Json steps = Json::array();
    for (const std::vector<std::string>& labels : comparison.word->steps) steps.emplace_back()["labels"] = labels;
    json["word"] = lasso_json(*comparison.word, std::move(steps));
  }
  if (!comparison.run) return json;
  const StateSpace& space = comparison.built.world.space;
  const std::vector<std::string>& shown = comparison.public_labels;
  Json steps = Json::array();
  for (const WorldState state : comparison.run->steps) {
    Json& step = steps.emplace_back();
    step["state"] = comparison.built.info->state_name(state);
    step["labels"] = Json::array();
    for (const Index label : space.labels_at(state)) {
      const std::string& name = space.alphabet.labels[label];
      if (std::find(shown.begin(), shown.end(), name) != shown.end()) step["labels"].push_back(name);
    }
  }
  json["run"] = lasso_json(*comparison.run, std::move(steps));
  return json;
}

/// The steps of a run through the named states, as the answer's automaton reads them. Names, unlike numbers, do not
/// depend on how the world was built.
Json retraced_json(const Answer& answer, const Field& names) {
  const World& world = answer.built.world;
  if (!world.has_dynamics()) names.fail("This world does not say where its actions lead.");
  Json steps = Json::array();
  RunStep step{{{WorldState{none}, AutomatonState::initial}, Mode::travelling}};
  for (const Field& name : names.items()) {
    const auto [state, memory] = step.configuration.product_state;
    const bool is_first = index_of(state) == none;
    std::optional<WorldState> next;
    const auto consider = [&](WorldState candidate) {
      if (!next && answer.built.info->state_name(candidate) == name.text()) next = candidate;
    };
    if (is_first) {
      for (const auto start : world.space.initial) consider(start.state);
    } else {
      for (const Index pair : world.space.pairs(state)) {
        for (const Index transition : world.dynamics.transitions(pair))
          consider(WorldState{world.dynamics.target[transition]});
      }
    }
    if (!next) name.fail("No run of this world gets there.");
    if (!is_first) {
      step.action = likeliest_way(world, state, *next);
      steps.push_back(step_json(answer, step));
      step.cost += world.space.cost[world.space.pair(state, *step.action)];
    }
    const Automaton::Edge edge = memory == AutomatonState::violated
                                     ? Automaton::Edge{}
                                     : answer.automaton.read(memory, world.space.letter_at(*next));
    step = {{{*next, edge.target}, Mode::travelling}, edge.accepting, step.cost};
  }
  if (!names.items().empty()) steps.push_back(step_json(answer, step));
  return steps;
}

}  // namespace

std::optional<Json> reply_about_exercise(const PageRequest& request) {
  if (request.method == "retrace") return retraced_json(request.answer(), request.fields.require("states"));
  if (request.method != "equivalence") return std::nullopt;
  Warnings unused;
  const Scenario scenario = open_scenario(request.fields.require("scenario").text(), unused);
  return comparison_json(
      compare_with_intended(scenario, request.fields.require("intended").text(), comparison_limits, request.progress));
}

}  // namespace lcp
