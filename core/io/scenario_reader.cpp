#include "io/scenario_reader.hpp"

#include "io/decoding.hpp"
#include "io/settings.hpp"
#include "io/world_readers.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

void read_settings(const Field& object, Setting::Home home, std::vector<std::string> known_keys, Scenario& scenario) {
  for (const Setting& setting : settings()) {
    if (setting.home != home) continue;
    known_keys.push_back(setting.key);
    if (const auto value = object.find(setting.key)) setting.apply(*value, scenario);
  }
  object.expect_keys(known_keys);
}

std::variant<Grid, Table> read_world(const Field& world) {
  const Field type = world.require("type");
  if (type.text() == "grid") return read_grid(world);
  if (type.text() == "mdp") return read_table(world);
  type.fail("This program reads worlds of type 'grid' and 'mdp', not " + in_quotes(type.text()) + ".");
}

}  // namespace

Scenario read_scenario(std::string_view bytes, Warnings& warnings) {
  const std::string text = decode_text(bytes, warnings);
  const JsonValue json = parse_json(text);
  const Field root(json, "", text, warnings);
  if (const auto version = root.find("version");
      version && version->whole_number(1, limit::samples) > scenario_version) {
    version->fail("This scenario is of a newer version than this program, which reads version " +
                  std::to_string(scenario_version) + ".");
  }
  if (const auto automaton = root.find("automaton"))
    automaton->fail("This program reads tasks in 'spec' only, not automata.");

  Scenario scenario;
  if (const auto title = root.find("title")) scenario.title = title->text();
  if (const auto description = root.find("description")) scenario.description = description->text();
  read_settings(root, Setting::Home::top_level, {"version", "title", "description", "world", "learning", "colors"},
                scenario);
  scenario.world = read_world(root.require("world"));
  if (const auto learning = root.find("learning")) {
    read_settings(*learning, Setting::Home::learning, {}, scenario);
    if (scenario.learning.samples && scenario.learning.samples_per_pair)
      learning->fail("Give 'samples' or 'samples_per_pair', not both.");
  }
  return scenario;
}

}  // namespace lcp
