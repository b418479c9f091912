#include "formats/scenario/scenario_reader.hpp"

#include "formats/decoding.hpp"
#include "formats/hoa/hoa_reader.hpp"
#include "formats/samples/counts_file.hpp"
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

MountainCar read_mountain_car(const Field& world) {
  world.expect_keys({"type", "bins"});
  const auto bins = world.find("bins");
  if (!bins) return {};
  const std::vector<Field> counts = bins->items();
  if (counts.size() != 2) bins->fail("This must be two numbers: the bins of position, and of velocity.");
  // With fewer bins of position, none lies wholly past the flag.
  const MountainCar car{static_cast<Index>(counts[0].whole_number(18, 1000)),
                        static_cast<Index>(counts[1].whole_number(4, 1000))};
  if (car.velocity_bins % 2 != 0)
    counts[1].fail("The bins of velocity must be even in number, half for each direction.");
  return car;
}

WorldDescription read_world(const Field& world) {
  const Field type = world.require("type");
  if (type.text() == "grid") return read_grid(world);
  if (type.text() == "mdp") return read_table(world);
  if (type.text() == "mountain-car") return read_mountain_car(world);
  if (type.text() == "prism") return read_prism_world(world);
  type.fail("A world is of type 'grid', 'mdp', 'mountain-car' or 'prism', not " + in_quotes(type.text()) + ".");
}

}  // namespace

Scenario read_scenario(std::string_view bytes, Warnings& warnings) {
  const std::string text = decode_text(bytes, warnings);
  if (looks_like_hoa(text))
    throw InputError({"This is an automaton, not a world. Name a world first, and this after --automaton."});
  if (prism::looks_like_model(text)) return {"", "", "", PrismWorld{text}, {}, {}};
  const JsonValue json = parse_json(text);
  const Field root(json, "", text, warnings);
  if (const auto version = root.find("version");
      version && version->whole_number(1, limit::samples) > scenario_version) {
    version->fail("This scenario is of a newer version than this program, which reads version " +
                  std::to_string(scenario_version) + ".");
  }

  Scenario scenario;
  if (const auto title = root.find("title")) scenario.title = title->text();
  if (const auto description = root.find("description")) scenario.description = description->text();
  read_settings(
      root, Setting::Home::top_level,
      {"$schema", "version", "automaton", "title", "description", "world", "learning", "counts", "logs", "colors"},
      scenario);
  if (const auto automaton = root.find("automaton")) {
    if (root.find("spec")) automaton->fail("Give 'spec' or 'automaton', not both.");
    scenario.automaton = read_hoa(automaton->text(), "automaton", warnings);
  }
  scenario.world = read_world(root.require("world"));
  if (std::holds_alternative<MountainCar>(scenario.world))
    scenario.learning.q_learning = {0.95, 0.9, 200};  // The paper's.
  scenario.samples = read_scenarios_samples(root, warnings);
  if (const auto learning = root.find("learning")) {
    read_settings(*learning, Setting::Home::learning, {}, scenario);
    if (scenario.learning.samples && scenario.learning.samples_per_pair)
      learning->fail("Give 'samples' or 'samples_per_pair', not both.");
  }
  return scenario;
}

}  // namespace lcp
