#include "formats/scenario/scenario_reader.hpp"

#include <array>

#include "formats/files/file_kind.hpp"
#include "formats/hoa/hoa_reader.hpp"
#include "formats/reward_machine_reader.hpp"
#include "formats/samples/counts_file.hpp"
#include "formats/scenario/parameters_reader.hpp"
#include "formats/scenario/settings.hpp"
#include "formats/scenario/world_readers.hpp"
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

struct WorldKind {
  std::string_view type;
  std::shared_ptr<const WorldDescription> (*read)(const Field& world);
};

constexpr std::array world_kinds = {WorldKind{"grid", read_grid}, WorldKind{"mdp", read_table},
                                    WorldKind{"mountain-car", read_mountain_car}, WorldKind{"prism", read_prism_world},
                                    WorldKind{"simulator", read_simulator_world}};

const WorldKind& kind_named(const Field& type) {
  std::vector<std::string> types;
  for (const WorldKind& kind : world_kinds) {
    if (type.text() == kind.type) return kind;
    types.push_back(in_quotes(kind.type));
  }
  type.fail("A world is of type " + join({types.begin(), types.end() - 1}, ", ") + " or " + types.back() + ", not " +
            in_quotes(type.text()) + ".");
}

void read_world(const Field& world, Scenario& scenario) {
  scenario.world = kind_named(world.require("type")).read(world);
  if (scenario.world->takes_parameters()) scenario.parameters = read_parameters(world);
  if (const auto papers = scenario.world->experiment_settings())
    scenario.learning.q_learning = {
        .discount = papers->discount, .learning_rate = papers->learning_rate, .episode_steps = papers->horizon};
}

void refuse_other_json(const Field& root) {
  const auto refuse_if_has = [&](std::string_view key, const std::string& description) {
    if (root.find(key))
      RecognisedFile{FileKind::json, description}.refuse("A scenario has the keys 'spec' and 'world'.");
  };
  if (const auto world = root.find("world"); world && !world->is_text()) return;
  refuse_if_has("batches", "a file of saved samples");
  refuse_if_has("letters", "a saved policy");
  refuse_if_has("jani-version", "a model in JANI, which Storm can export as DRN");
  refuse_if_has("nbformat", "a Jupyter notebook");
  refuse_if_has("optimum", "a report of lcp");
  refuse_if_has("type", "a world without a scenario around it, or JSON of another program");
}

}  // namespace

Scenario read_scenario(const Field& root, Warnings& warnings) {
  refuse_other_json(root);
  if (const auto version = root.find("version");
      version && version->whole_number(1, limit::samples) > scenario_version) {
    version->fail("This scenario is of a newer version than this program, which reads version " +
                  std::to_string(scenario_version) + ".");
  }

  Scenario scenario;
  if (const auto title = root.find("title")) scenario.title = title->text();
  if (const auto description = root.find("description")) scenario.description = description->text();
  read_settings(root, Setting::Home::top_level,
                {"$schema", "version", "automaton", "properties", "title", "description", "world", "learning", "counts",
                 "logs", "colors"},
                scenario);
  if (const auto automaton = root.find("automaton")) {
    if (root.find("spec")) automaton->fail("Give 'spec' or 'automaton', not both.");
    const std::string& text = automaton->text();
    scenario.automaton = looks_like_reward_machine(text) ? read_reward_machine(text, "automaton")
                                                         : read_hoa(text, "automaton", warnings);
  }
  if (const auto properties = root.find("properties")) scenario.properties = {properties->text(), "properties"};
  read_world(root.require("world"), scenario);
  scenario.samples = read_scenarios_samples(root, warnings);
  if (const auto learning = root.find("learning")) {
    read_settings(*learning, Setting::Home::learning, {}, scenario);
    if (scenario.learning.samples && scenario.learning.samples_per_pair)
      learning->fail("Give 'samples' or 'samples_per_pair', not both.");
  }
  return scenario;
}

}  // namespace lcp
