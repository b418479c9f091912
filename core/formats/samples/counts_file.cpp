#include "formats/samples/counts_file.hpp"

#include <bit>
#include <nlohmann/json.hpp>

#include "formats/files/file_kind.hpp"
#include "formats/samples/survey_json.hpp"
#include "support/fingerprint.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

nlohmann::json counts_json(const std::vector<NamedCount>& counts) {
  nlohmann::json json = nlohmann::json::object();
  for (const NamedCount& entry : counts) {
    nlohmann::json& count = json[entry.state][entry.action][entry.next];
    count = entry.count + (count.is_null() ? 0 : count.get<std::uint64_t>());
  }
  return json;
}

std::vector<NamedCount> read_counts(const Field& states) {
  std::vector<NamedCount> counts;
  for (const Field& state : states.members()) {
    for (const Field& action : state.members()) {
      for (const Field& next : action.members())
        counts.push_back({state.key(), action.key(), next.key(), next.whole_number(0, limit::samples), {next.path()}});
    }
  }
  return counts;
}

/// By `SampleSource`.
constexpr std::array<std::string_view, 4> source_names = {"unknown", "world", "simulator", "log"};

nlohmann::json batch_json(const Batch& batch) {
  nlohmann::json json = {
      {"id", batch.id}, {"source", source_names[index_of(batch.source)]}, {"counts", counts_json(batch.counts)}};
  if (const std::optional<LogMark>& log = batch.log) {
    json["log"] = {{"name", log->name},
                   {"folder", log->folder},
                   {"rows", log->rows},
                   {"digests", log->digests},
                   {"replaces", log->replaces}};
  }
  if (!batch.survey.states.empty()) json["survey"] = survey_json(batch.survey);
  return json;
}

LogMark read_log_mark(const Field& log) {
  log.expect_keys({"name", "folder", "rows", "digests", "replaces"});
  LogMark mark{log.require("name").text(), log.require("folder").text(),
               log.require("rows").whole_number(1, limit::samples)};
  mark.digests = log.require("digests").names();
  mark.replaces = log.require("replaces").names();
  if (mark.digests.size() != static_cast<std::size_t>(std::bit_width(mark.rows)) + 1)
    log.require("digests").fail("There must be one digest for each power of 2 up to the rows, and one for all rows.");
  return mark;
}

Batch read_batch(const Field& item) {
  item.expect_keys({"id", "source", "counts", "log", "survey"});
  Batch batch{item.require("id").name(), SampleSource::unknown, read_counts(item.require("counts"))};
  if (const auto source = item.find("source")) {
    const auto* const found = std::find(source_names.begin(), source_names.end(), source->text());
    if (found == source_names.end()) source->fail("The source is 'world', 'simulator', 'log' or 'unknown'.");
    batch.source = static_cast<SampleSource>(found - source_names.begin());
  }
  if (const auto log = item.find("log")) batch.log = read_log_mark(*log);
  if (const auto survey = item.find("survey")) batch.survey = read_survey(*survey);
  if (batch.log || batch.id.starts_with("log-")) batch.source = SampleSource::log;
  return batch;
}

/// The file's name need not be valid UTF-8.
std::string as_text(const nlohmann::json& json) {
  return json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

Mask reachable_by_own_dynamics(const World& world) {
  Mask starts(world.space.state_count(), !world.has_dynamics());
  for (const auto start : world.space.initial) starts[index_of(start.state)] = true;
  Graph graph;
  for (const Index state : indices_of(starts)) {
    for (const Index pair : world.space.pairs(WorldState{state})) {
      for (const Index transition : world.dynamics.transitions(pair)) graph.add(world.dynamics.target[transition]);
    }
    graph.end_row();
  }
  return reachable_from(graph, std::move(starts));
}

}  // namespace

void CountsFile::require_world(const std::string& expected) const {
  if (world == expected) return;
  throw InputError(
      {"These samples were drawn in another world: its states, actions or probabilities differ.", {"world"}});
}

// A sum over names and rounded probabilities, so that neither the numbering of states nor the last bits matter.
std::string fingerprint(const BuiltWorld& built) {
  const World& world = built.world;
  if (world.space.is_discovered) return "discovered";  // Their surveys tell such worlds apart, as far as they can.
  const Mask reachable = reachable_by_own_dynamics(world);
  std::uint64_t sum = 0;
  for (const Index pair : indices(world.space.pair_count())) {
    const WorldState state = world.space.state_of(pair);
    if (!reachable[index_of(state)]) continue;
    const std::string name =
        built.info->state_name(state) + "\n" + built.info->action_name(state, world.space.action_of(pair));
    sum += stable_hash(name);
    for (const Index transition : world.dynamics.transitions(pair)) {
      sum += stable_hash(name + "\n" + built.info->state_name(WorldState{world.dynamics.target[transition]}) + "\n" +
                         format_number(world.dynamics.probability[transition], 9));
    }
  }
  return as_hex(sum);
}

std::string write_counts(const std::vector<NamedCount>& counts) { return counts_json(counts).dump(); }

Ledger read_scenarios_samples(const Field& scenario, Warnings& warnings) {
  Ledger ledger;
  if (const auto field = scenario.find("counts")) {
    const std::vector<NamedCount> counts = read_counts(*field);
    if (!counts.empty()) ledger.add({"log-" + fingerprint(write_counts(counts)), SampleSource::log, counts}, warnings);
  }
  // They were told apart when they were added.
  Warnings said_before;
  if (const auto logs = scenario.find("logs")) {
    for (const Field& item : logs->items()) {
      item.require("log");
      ledger.add(read_batch(item), said_before);
    }
  }
  return ledger;
}

std::string write_scenarios_samples(const Ledger& ledger) {
  nlohmann::json json = nlohmann::json::object();
  for (const Batch& batch : ledger.batches()) {
    if (batch.log) {
      json["logs"].push_back(batch_json(batch));
    } else {
      json["counts"] = counts_json(batch.counts);
    }
  }
  return as_text(json);
}

CountsFile read_counts_file(std::string_view bytes, Warnings& warnings) {
  const std::string text = json_text_of(bytes, "a file of saved samples", warnings);
  const JsonValue json = parse_json(text);
  const Field root(json, "", text, warnings);
  if (root.require("version").whole_number(1, limit::samples) > 1)
    root.require("version").fail("These counts are of a newer version than this program.");
  CountsFile file;
  const std::vector<Field> batches = root.require("batches").items();
  file.world = root.require("world").name();
  root.expect_keys({"version", "world", "batches"});
  for (const Field& batch : batches) file.batches.push_back(read_batch(batch));
  return file;
}

std::string write_counts_file(const CountsFile& file) {
  nlohmann::json batches = nlohmann::json::array();
  for (const Batch& batch : file.batches) batches.push_back(batch_json(batch));
  return as_text({{"version", 1}, {"world", file.world}, {"batches", batches}}) + "\n";
}

}  // namespace lcp
