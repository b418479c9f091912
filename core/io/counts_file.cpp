#include "io/counts_file.hpp"

#include <nlohmann/json.hpp>

#include "io/decoding.hpp"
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

std::string as_hex(std::uint64_t hash) {
  std::string digits;
  for (int digit = 0; digit < 16; ++digit, hash >>= 4U) digits += std::string_view("0123456789abcdef")[hash & 15U];
  return digits;
}

/// FNV-1a. Saved files hold its results, so it must never change.
std::uint64_t stable_hash(std::string_view text) {
  std::uint64_t hash = 0xCBF29CE484222325ULL;
  for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3ULL;
  return hash;
}

}  // namespace

void CountsFile::merge(const CountsFile& other) {
  if (!world.empty() && other.world != world) {
    throw InputError(
        {"These samples were drawn in another world: its states, actions or probabilities differ.", {"world"}});
  }
  world = other.world;
  for (const Batch& batch : other.batches) {
    const auto twin =
        std::find_if(batches.begin(), batches.end(), [&](const Batch& known) { return known.id == batch.id; });
    if (twin == batches.end()) {
      batches.push_back(batch);
    } else if (counts_json(twin->counts) != counts_json(batch.counts)) {
      throw InputError(
          {"Two runs made the batch " + in_quotes(batch.id) +
           " from the same seed, so their samples are not independent. Give each run a --seed of its own."});
    }
  }
}

std::string fingerprint(std::string_view text) { return as_hex(stable_hash(text)); }

// A sum over names and rounded probabilities, so that neither the numbering of states nor the last bits matter.
std::string fingerprint(const BuiltWorld& built) {
  const World& world = built.world;
  std::uint64_t sum = 0;
  for (const Index pair : indices(world.outline.pair_count())) {
    const WorldState state = world.outline.state_of(pair);
    const std::string name =
        built.legend->state_name(state) + "\n" + built.legend->action_name(state, world.outline.action_of(pair));
    sum += stable_hash(name);
    for (const Index transition : world.dynamics.transitions(pair)) {
      sum += stable_hash(name + "\n" + built.legend->state_name(WorldState{world.dynamics.target[transition]}) + "\n" +
                         format_number(world.dynamics.probability[transition], 9));
    }
  }
  return as_hex(sum);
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

std::string write_counts(const std::vector<NamedCount>& counts) { return counts_json(counts).dump(); }

CountsFile read_counts_file(std::string_view bytes, Warnings& warnings) {
  const std::string text = decode_text(bytes, warnings);
  const JsonValue json = parse_json(text);
  const Field root(json, "", text, warnings);
  if (root.require("version").whole_number(1, limit::samples) > 1)
    root.require("version").fail("These counts are of a newer version than this program.");
  CountsFile file;
  const std::vector<Field> batches = root.require("batches").items();
  file.world = root.require("world").name();
  root.expect_keys({"version", "world", "batches"});
  for (const Field& batch : batches) {
    batch.expect_keys({"id", "counts"});
    file.merge({file.world, {{batch.require("id").name(), read_counts(batch.require("counts"))}}});
  }
  return file;
}

std::string write_counts_file(const CountsFile& file) {
  nlohmann::json batches = nlohmann::json::array();
  for (const CountsFile::Batch& batch : file.batches)
    batches.push_back({{"id", batch.id}, {"counts", counts_json(batch.counts)}});
  return nlohmann::json{{"version", 1}, {"world", file.world}, {"batches", batches}}.dump() + "\n";
}

}  // namespace lcp
