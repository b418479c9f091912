#include "formats/files/opening.hpp"

#include "formats/decoding.hpp"
#include "formats/explicit/tra_reader.hpp"
#include "formats/hoa/hoa_reader.hpp"
#include "formats/maps/occupancy_map.hpp"
#include "formats/maps/text_maps.hpp"
#include "formats/reward_machine_reader.hpp"
#include "formats/scenario/scenario_reader.hpp"
#include "formats/scenario/world_readers.hpp"

namespace lcp {
namespace {

[[noreturn]] void refuse_as_world(const RecognisedFile& file) {
  if (file.kind == FileKind::hoa || file.kind == FileKind::reward_machine)
    file.refuse("It is a task, not a world. On the command line, name a world first, and this after --automaton.");
  if (file.kind == FileKind::properties)
    file.refuse("It needs a model. On the command line, give both, as in lcp check MODEL PROPERTIES.");
  if (file.kind == FileKind::pgm || file.description.find("picture") != std::string::npos)
    file.refuse(
        "The page opens a floor plan in PNG, JPEG, GIF, WebP or PGM. On the command line, name the YAML file of a ROS "
        "map.");
  file.refuse(
      "A world can be a scenario in JSON, a PRISM model, an explicit model (.drn or .tra), or a map: MovingAI, ROS, "
      "Pacman, Frozen Lake, craft, or rows of '.', '#' and 'S'.");
}

std::optional<std::string> file_beside(const Opening& opening, const std::string& name) {
  return opening.find_beside ? opening.find_beside(name) : std::nullopt;
}

void tell_reading(const Opening& opening, const std::string& reading) {
  if (opening.tell) opening.tell(reading);
}

/// The transitions, and those of the same stem: `.lab`, `.sta`, and rewards such as `.srew` or `2.trew`.
std::vector<ExplicitFile> explicit_files(const RecognisedFile& transitions, const Opening& opening,
                                         Warnings& warnings) {
  using Part = ExplicitFile::Part;
  std::vector<ExplicitFile> files = {{Part::transitions, {transitions.text}}};
  if (transitions.text.find("# Labels") != std::string::npos) return files;
  const std::string stem = opening.name.substr(0, opening.name.rfind('.'));
  std::vector<std::string> names;
  const auto add = [&](Part part, const std::string& ending) {
    const std::optional<std::string> bytes = file_beside(opening, stem + ending);
    if (!bytes) return false;
    files.push_back({part, {decode_text(*bytes, warnings), stem + ending}});
    names.push_back(printable(stem + ending));
    return true;
  };
  const auto add_rewards = [&](const std::string& number) {
    const bool has_state_rewards = add(Part::state_rewards, number + ".srew");
    return add(Part::transition_rewards, number + ".trew") || has_state_rewards;
  };
  add(Part::labels, ".lab");
  add(Part::states, ".sta");
  // PRISM numbers the files only if there are several structures. Else robot2.srew is of another model.
  if (!add_rewards("")) {
    for (std::size_t number = 1; number <= limit::explicit_names && add_rewards(std::to_string(number));) ++number;
  }
  tell_reading(opening, "Read as an explicit model, " +
                            (names.empty() ? "without labels: no " + printable(stem) + ".lab came with it."
                                           : "with " + join(names, ", ") + "."));
  return files;
}

Map read_ros_map(const RecognisedFile& file, const Opening& opening, Warnings& warnings) {
  const RosSettings settings = read_ros_settings(file.text);
  const std::optional<std::string> image = file_beside(opening, settings.image);
  if (!image)
    throw InputError(
        {"The map's picture " + in_quotes(settings.image) + " was not found beside it.", settings.image_place});
  if (!looks_like_pgm(*image)) {
    throw InputError({"The map's picture " + in_quotes(settings.image) +
                          " is not a PGM. Convert it to one, or drop both files on the page, which also reads PNG.",
                      settings.image_place});
  }
  return ros_map(read_pgm(*image, printable(settings.image)), settings, opening.cell.value_or(settings.resolution),
                 {opening.cell ? "--cell" : ""}, warnings);
}

JsonValue unedited_scenario(const RecognisedFile& file, Warnings& warnings, const Opening& opening) {
  if (file.kind == FileKind::json) return parse_json(file.text);
  if (file.kind == FileKind::text_map || file.kind == FileKind::ros_map) {
    const Map map = file.kind == FileKind::ros_map
                        ? read_ros_map(file, opening, warnings)
                        : read_text_map(file.text, recognise_map(file.text).value(), warnings);
    tell_reading(opening, map.reading());
    return scenario_around(map.world());
  }
  if (file.kind > FileKind::transitions) refuse_as_world(file);
  JsonValue world = parse_json(R"({"type": "prism"})");
  world.set("source", JsonValue::of_text(file.kind == FileKind::transitions
                                             ? join_explicit_files(explicit_files(file, opening, warnings))
                                             : file.text));
  return scenario_around(std::move(world));
}

}  // namespace

JsonValue scenario_around(JsonValue world) {
  JsonValue scenario = parse_json(R"({"version": 1})");
  scenario.set("world", std::move(world));
  return scenario;
}

JsonValue convert_to_scenario(const RecognisedFile& file, Warnings& warnings, const Opening& opening) {
  if (opening.cell && file.kind != FileKind::ros_map) throw InputError({"This applies to ROS maps only.", {"--cell"}});
  JsonValue scenario = unedited_scenario(file, warnings, opening);
  if (const std::string option = opening.edits.first_option(); !option.empty()) {
    if (Field(scenario, "", file.text, warnings).require("world").require("type").text() != "grid")
      throw InputError({"This applies to grids only.", {option}});
    apply_edits(opening.edits, scenario.member("world"));
  }
  return scenario;
}

Scenario open_scenario(std::string_view bytes, Warnings& warnings, const Opening& opening) {
  const RecognisedFile file = recognise_file(bytes, warnings);
  const bool is_as_written = !opening.cell && opening.edits.first_option().empty();
  // A model's errors are placed in its own file, and a large one is not copied into JSON.
  if (is_as_written && file.kind == FileKind::transitions)
    return {.world = explicit_world(read_explicit_files(explicit_files(file, opening, warnings), warnings))};
  if (is_as_written && (file.kind == FileKind::prism_model || file.kind == FileKind::drn))
    return {.world = read_model_text({file.text}, warnings)};
  const JsonValue json = convert_to_scenario(file, warnings, opening);
  return read_scenario(
      Field(json, "", is_as_written && file.kind == FileKind::json ? std::string_view(file.text) : "", warnings),
      warnings);
}

ImportedAutomaton read_automaton_text(const RecognisedFile& file, const std::string& path, Warnings& warnings) {
  if (file.kind == FileKind::reward_machine) return read_reward_machine(file.text, path);
  if (file.kind == FileKind::hoa) return read_hoa(file.text, path, warnings);
  throw InputError({"This seems to be " + file.description +
                        ". An automaton is read from HOA, which begins with 'HOA:', or from a reward machine.",
                    {path}});
}

}  // namespace lcp
