#include "cli/loading.hpp"

#include <filesystem>

#include "formats/decoding.hpp"
#include "formats/files/opening.hpp"
#include "formats/scenario/parameters_reader.hpp"
#include "formats/scenario/scenario_reader.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

Opening opening_for(const Arguments& arguments, Console& console) {
  const std::string& path = arguments.subjects[0];
  constexpr NumberRange metres{0, 1e9, true};
  Warnings unused;
  std::vector<std::string> labels = arguments.all("--label");
  for (std::string& label : labels) label = decode_text(label, unused);
  return {.name = std::filesystem::path(path).filename().string(),
          .find_beside = [&](const std::string& name) { return console.read_beside(path, name); },
          .cell = arguments.number("--cell", metres),
          .edits = {arguments.all("--start"), labels, arguments.text("--action-order")},
          .tell = [&](const std::string& reading) { console.print("note", {reading}); }};
}

/// Returns its text, with the automaton in the scenario.
std::optional<std::string> load_automaton(const Arguments& arguments, Console& console, Scenario& scenario) {
  const std::optional<std::string> path = arguments.text("--automaton");
  if (!path) return std::nullopt;
  if (arguments.has("--spec")) throw InputError({"Give this or --spec, not both.", {"--automaton"}});
  std::string text = console.read_with(*path, [&](std::string_view bytes, Warnings& warnings) {
    RecognisedFile file = recognise_file(bytes, warnings);
    scenario.automaton = read_automaton_text(file, "--automaton", warnings);
    return std::move(file.text);
  });
  console.turn_to(arguments.subjects[0]);
  return text;
}

/// Writes the options that a scenario has keys for into its JSON.
void write_options(const Arguments& arguments, JsonValue& json) {
  Warnings unused;
  for (const Setting& setting : settings()) {
    const std::optional<std::string> word = arguments.text(option_name(setting));
    if (!word || (setting.home != Setting::Home::top_level && setting.key != "cost")) continue;
    const std::optional<double> number = setting.takes_text() ? std::nullopt : read_number(*word);
    JsonValue value = JsonValue::of_text(decode_text(*word, unused));
    if (number) value = {JsonValue::Kind::number, *number, {}, {}, {}, 0};
    (setting.key == "cost" ? json.member("world") : json).set(setting.key, std::move(value));
  }
  if (arguments.has("--spec")) json.erase("automaton");
  WorldParameters given;
  read_constant_list(join(arguments.all("--const"), ","), {"--const"}, given);
  for (const auto& [name, constant] : given.constants) {
    JsonValue& constants = json.member("world").member("constants");
    constants.kind = JsonValue::Kind::object;
    constants.set(
        name,
        {constant.is_boolean ? JsonValue::Kind::boolean : JsonValue::Kind::number, constant.value, {}, {}, {}, 0});
  }
}

/// Its headings may lie beneath title rows.
bool seems_a_log(std::string_view bytes) {
  constexpr std::size_t head_bytes = 2000;
  Warnings told_later;
  const RecognisedFile file = recognise_file(bytes, told_later);
  const std::string head = lower_case(file.text.substr(0, head_bytes));
  return file.kind == FileKind::other && head.find("action") != std::string::npos;
}

}  // namespace

NamedText load_properties(const std::string& path, const Arguments& arguments, Console& console) {
  NamedText properties = console.read_with(path, [&](std::string_view bytes, Warnings& warnings) {
    RecognisedFile file = recognise_file(bytes, warnings);
    // Declarations alone begin as a model does.
    const bool only_declares = file.kind == FileKind::prism_model && file.text.find("endmodule") == std::string::npos;
    if (file.kind != FileKind::properties && !only_declares)
      file.refuse("A property file has PRISM's questions, such as Pmax=? [ F \"goal\" ].");
    return NamedText{std::move(file.text), console.file()};
  });
  console.turn_to(arguments.subjects[0]);
  return properties;
}

Scenario load_world(const Arguments& arguments, Console& console, const OpenLog& open_log) {
  Scenario scenario = console.read_with(arguments.subjects[0], [&](std::string_view bytes, Warnings& warnings) {
    if (open_log && seems_a_log(bytes)) return open_log(bytes, warnings);
    return open_scenario(bytes, warnings, opening_for(arguments, console));
  });
  apply_settings(arguments, scenario);
  load_automaton(arguments, console, scenario);
  if (const auto path = arguments.text("--properties"))
    scenario.properties = load_properties(*path, arguments, console);
  return scenario;
}

Scenario load_scenario(const Arguments& arguments, Console& console, const OpenLog& open_log) {
  Scenario scenario = load_world(arguments, console, open_log);
  if (!scenario.automaton && scenario.spec.empty())
    throw InputError({"The task is missing. Give one with --spec, as in --spec 'F goal', or with --automaton."});
  console.set_task(scenario.spec);
  return scenario;
}

std::string scenario_text(const Arguments& arguments, Console& console) {
  bool is_map = false;
  JsonValue json = console.read_with(arguments.subjects[0], [&](std::string_view bytes, Warnings& warnings) {
    const RecognisedFile file = recognise_file(bytes, warnings);
    is_map = file.kind == FileKind::text_map || file.kind == FileKind::ros_map;
    return convert_to_scenario(file, warnings, opening_for(arguments, console));
  });
  Warnings warnings;
  try {
    Scenario scenario = read_scenario(Field(json, "", "", warnings), warnings);
    apply_settings(arguments, scenario);
  } catch (const InputError& error) {
    // The page asks for the start that a map lacks.
    if (!is_map || error.diagnostic().place.path != "world.map") throw;
    warnings.push_back(error.diagnostic());
  }
  console.warn(warnings);
  write_options(arguments, json);
  Scenario unused;
  if (const std::optional<std::string> automaton = load_automaton(arguments, console, unused)) {
    json.erase("spec");
    json.set("automaton", JsonValue::of_text(*automaton));
  }
  if (const auto path = arguments.text("--properties"))
    json.set("properties", JsonValue::of_text(load_properties(*path, arguments, console).text));
  return write_json(json) + "\n";
}

}  // namespace lcp
