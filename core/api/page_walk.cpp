#include "api/page_walk.hpp"

#include <nlohmann/json.hpp>

#include "explain/prospects.hpp"
#include "explain/walk/sheets.hpp"
#include "formats/files/opening.hpp"
#include "session/walk.hpp"
#include "support/text.hpp"

namespace lcp {

struct WalkMemory {
  std::string scenario;
  bool is_learned;
  Walk walk;
  Sheets sheets = {};
};

namespace {

/// Every frame holds some numbers for each state.
constexpr Limits walk_limits{.states = 300'000};
/// Up to this many, the states of a table are drawn as a graph.
constexpr Index most_states_with_moves = 12;

Walk record_walk(const std::string& text, bool is_learned, Progress& progress) {
  Warnings unused;
  const Scenario scenario = open_scenario(text, unused);
  try {
    return is_learned ? walk_through_learning(scenario, walk_limits, progress)
                      : walk_through_planning(scenario, walk_limits, {}, progress);
  } catch (const LimitError& error) {
    if (error.diagnostic().place.path == "learning") throw;
    throw LimitError({"The steps are recorded for up to " + format_count(walk_limits.states) + " states and " +
                      format_count(static_cast<double>(walk_limits.transitions())) +
                      " transitions, and this world with its task has more."});
  }
}

Index number_below(const Field& field, std::size_t count) {
  if (count == 0) field.fail("There is none.");
  return static_cast<Index>(field.whole_number(0, count - 1));
}

/// Objects that are built member by member take much less code than those written as lists.
[[gnu::noinline]] void put(Json& object, const char* key, double number) { object[key] = number; }
[[gnu::noinline]] void put_text(Json& object, const char* key, const std::string& text) { object[key] = text; }
[[gnu::noinline]] Json& put_list(Json& object, const char* key) { return object[key] = Json::array(); }
/// NaN is written as null.
double or_null(Index number) { return number == none ? double{blank} : number; }

void put_films(Json& json, const Recording& recording) {
  for (const Index film : indices_of(film_names)) {
    Json& frames = put_list(json["films"], film_names[film].data());
    for (const Frame& frame : recording.films[film]) {
      Json& item = frames.emplace_back();
      put(item, "number", or_null(frame.number));
      put(item, "states", frame.first.positive);
      put(item, "start", frame.first.at_start);
      put(item, "secondStates", frame.second.positive);
      put(item, "secondStart", frame.second.at_start);
      put(item, "actions", frame.actions.count);
      put(item, "otherActions", frame.other_actions.count);
      put(item, "parts", frame.parts);
    }
  }
  Json& rounds = put_list(json, "rounds");
  for (const RoundRecord& round : recording.rounds) {
    Json& item = rounds.emplace_back();
    put(item, "number", round.number);
    put(item, "samples", static_cast<double>(round.samples));
    put(item, "sampledPairs", round.sampled_pairs);
    put(item, "knownSupports", or_null(round.known_supports.value_or(none)));
    if (round.certificate) item["certificate"] = certificate_json(*round.certificate);
  }
}

void put_sheets(Json& json, const Answer& answer, const Sheets& sheets, std::vector<float>& numbers) {
  put(json, "sheetCount", sheets.sheet_count);
  put(json, "firstSheet", sheets.first);
  put(json, "placings", sheets.placings);
  json["hasMorePlacings"] = sheets.has_more_placings;
  put(json, "spots", sheets.spot_count);
  put(json, "statesWithoutSpot", sheets.states_without_spot);
  if (sheets.across != none) {
    put(json["axes"], "columns", sheets.columns);
    put(json["axes"], "across", sheets.across);
    json["axes"]["variables"] = answer.built.info->variables();
  }
  Json& shown = put_list(json, "sheets");
  for (const Sheet& sheet : sheets.shown) {
    Json& item = shown.emplace_back();
    put(item, "task", index_of(sheet.automaton));
    put_text(item, "remaining", answer.automaton[sheet.automaton].remaining);
    item["movers"] = sheet.scenery.movers;
    item["collected"] = sheet.scenery.collected;
    put(item, "facing", sheet.scenery.facing);
    for (const Index spot : indices_of(sheet.states)) {
      const int marks = (sheet.states[spot] != none ? 1 : 0) + (sheet.violates[spot] ? 2 : 0);
      numbers.push_back(static_cast<float>(marks + (sheet.accepts[spot] ? 4 : 0)));
    }
  }
  Json& crossings = put_list(json, "crossings");
  for (const Crossing& crossing : sheets.crossings) {
    Json& item = crossings.emplace_back();
    put(item, "from", crossing.from);
    put(item, "to", crossing.to);
    put(item, "spot", crossing.spot);
    item["jump"] = crossing.is_jump;
  }
}

void put_moves(Json& json, const Walk& walk) {
  const StateSpace& space = walk.answer.built.world.space;
  Json& moves = put_list(json, "moves");
  if (walk.answer.built.info->presentation() != Presentation::list || space.state_count() > most_states_with_moves)
    return;
  for (const Index pair : indices(space.pair_count())) {
    for (const Index transition : walk.dynamics().transitions(pair)) {
      Json& item = moves.emplace_back();
      put(item, "from", index_of(space.state_of(pair)));
      put(item, "action", index_of(space.action_of(pair)));
      put(item, "to", walk.dynamics().target[transition]);
    }
  }
}

/// Among the state's pairs and `best`, which may be `none`: the most drawn of those that have led to several states.
Index most_telling_pair(const Walk& walk, WorldState state, Index best) {
  const auto merit = [&](Index pair) {
    return std::pair(walk.estimate.transitions(pair).size() > 1, walk.answer.learning->samples_by_pair[pair]);
  };
  for (const Index pair : walk.answer.built.world.space.pairs(state))
    best = best == none || merit(pair) > merit(best) ? pair : best;
  return best;
}

void put_most_telling_place(Json& json, const Walk& walk, const Sheets& sheets) {
  Index best = none;
  for (const Index sheet : indices_of(sheets.shown)) {
    for (const Index spot : indices(sheets.spot_count)) {
      const Index state = sheets.shown[sheet].states[spot];
      const Index before = best;
      if (state != none) best = most_telling_pair(walk, walk.recording.states[state].world, best);
      if (best == before) continue;
      put(json["telling"], "sheet", sheets.first + sheet);
      put(json["telling"], "spot", spot);
    }
  }
}

Json walk_json(const PageRequest& request, std::shared_ptr<WalkMemory>& memory) {
  const std::string& text = request.fields.require("scenario").text();
  const bool is_learned = request.fields.require("learn").boolean();
  const SheetRequest wanted{.first = number_below(request.fields.require("firstSheet"), none),
                            .most = number_below(request.fields.require("mostSheets"), 65),
                            .placing = number_below(request.fields.require("placing"), none)};
  if (!memory || memory->scenario != text || memory->is_learned != is_learned) {
    memory.reset();
    memory =
        std::make_shared<WalkMemory>(WalkMemory{text, is_learned, record_walk(text, is_learned, request.progress)});
  }
  const Walk& walk = memory->walk;
  memory->sheets =
      lay_out_sheets(walk.answer.built, walk.dynamics(), walk.answer.automaton, walk.recording.states, wanted);
  Json json;
  put(json, "states", walk.recording.states.size());
  json["costsIncludeGain"] = walk.recording.costs_include_gain;
  put_films(json, walk.recording);
  put_sheets(json, walk.answer, memory->sheets, request.numbers);
  put_moves(json, walk);
  if (is_learned) put_most_telling_place(json, walk, memory->sheets);
  return json;
}

/// Gives the names of a policy's actions. Its frame then has places among those, since states may differ in theirs.
Json frame_json(const PageRequest& request, const WalkMemory& memory) {
  const Field name = request.fields.require("film");
  const auto film =
      static_cast<Index>(std::find(film_names.begin(), film_names.end(), name.text()) - film_names.begin());
  if (film == film_names.size()) name.fail("There is no such film.");
  const Recording& recording = memory.walk.recording;
  const Frame& frame =
      recording.films[film][number_below(request.fields.require("frame"), recording.films[film].size())];
  std::vector<std::string> names;
  for (const Sheet& sheet : memory.sheets.shown) {
    for (const Index state : sheet.states) {
      const auto at = [&](const Layer& layer) { return state < layer.size() ? layer[state] : blank; };
      float second = at(frame.second.layer);
      if (Film{film} == Film::policy && second >= 0) {
        const std::string action = memory.walk.answer.built.info->action_name(recording.states[state].world,
                                                                              Action{static_cast<Index>(second)});
        const auto known = std::find(names.begin(), names.end(), action);
        second = static_cast<float>(known - names.begin());
        if (known == names.end()) names.push_back(action);
      }
      for (const float number : {at(frame.first.layer), second, at(frame.actions.layer), at(frame.other_actions.layer)})
        request.numbers.push_back(number);
    }
  }
  return names;
}

/// One pair through all rounds. Its successors are those seen in the end, and any others that it truly has.
void put_history(Json& json, const Walk& walk, Index pair) {
  const Recording& recording = walk.recording;
  const Dynamics& truth = walk.answer.built.world.dynamics;
  Numbering<std::uint64_t> successors;
  std::vector<double> true_chances;
  if (walk.samples_are_of_its_dynamics) {
    for (const Index transition : truth.transitions(pair)) {
      successors.number(truth.target[transition]);
      true_chances.push_back(truth.probability[transition]);
    }
  }
  const bool is_told_graph = walk.answer.learning->options.known != Known::beta;
  Json& history = put_list(json, "history");
  for (const Index round : indices_of(recording.rounds)) {
    Json& item = history.emplace_back();
    const auto records = recording.transitions(pair, round);
    Json& outcomes = put_list(item, "outcomes");
    double left_over = 1;
    for (const TransitionRecord& record : records) {
      left_over -= record.interval.lower;
      Json& outcome = outcomes.emplace_back();
      put(outcome, "successor", successors.number(index_of(record.outcome.state)));
      put(outcome, "count", static_cast<double>(record.outcome.count));
      put(outcome, "lower", record.interval.lower);
      put(outcome, "upper", record.interval.upper);
    }
    // To a learner that is told the graph nothing is unseen, not even a successor that it has yet to draw.
    const bool has_undrawn = records.size() < (is_told_graph ? truth.transitions(pair).size() : 1);
    put(item, "unseen", has_undrawn ? std::max(0.0, left_over) : records[0].unseen);
  }
  Json& list = put_list(json, "successors");
  for (const Index successor : indices(successors.size())) {
    Json& item = list.emplace_back();
    put_text(item, "name", walk.answer.built.info->state_name(WorldState{static_cast<Index>(successors[successor])}));
    put(item, "truth", successor < true_chances.size() ? true_chances[successor] : blank);
  }
}

Json place_json(const Field& fields, const WalkMemory& memory) {
  const Sheet& sheet = memory.sheets.shown[number_below(fields.require("sheet"), memory.sheets.shown.size())];
  const Index state = sheet.states[number_below(fields.require("spot"), sheet.states.size())];
  if (state == none) return {};
  const Answer& answer = memory.walk.answer;
  const ProductState here = memory.walk.recording.states[state];
  const IndexRange pairs = answer.built.world.space.pairs(here.world);
  const std::vector<Prospect> prospects =
      answer.learning ? std::vector<Prospect>() : compare_actions(answer.solution(), here);
  Json json;
  put_text(json, "name", answer.built.info->state_name(here.world));
  Json& actions = put_list(json, "actions");
  for (const Index action : indices(pairs.size())) {
    Json& item = actions.emplace_back();
    put_text(item, "name", answer.built.info->action_name(here.world, Action{action}));
    put(item, "symbol", answer.built.info->action_symbol(Action{action}));
    if (!answer.learning) put(item, "chance", prospects[action].chance);
  }
  if (!answer.learning) return json;
  Index pair = most_telling_pair(memory.walk, here.world, none);
  if (const auto action = fields.find("action"); action && number_below(*action, none) < pairs.size())
    pair = pairs.first + number_below(*action, none);
  put(json["pair"], "action", pair - pairs.first);
  put_history(json["pair"], memory.walk, pair);
  return json;
}

}  // namespace

std::optional<Json> reply_about_walk(const PageRequest& request, std::shared_ptr<WalkMemory>& memory) {
  if (request.method == "walk") return walk_json(request, memory);
  if (request.method != "walkFrame" && request.method != "walkPlace") return std::nullopt;
  if (!memory) throw InputError({"No walk has been recorded yet."});
  if (request.method == "walkPlace") return place_json(request.fields, *memory);
  return frame_json(request, *memory);
}

}  // namespace lcp
