#pragma once

#include <functional>

#include "formats/files/file_kind.hpp"
#include "formats/files/grid_edits.hpp"
#include "session/scenario.hpp"

namespace lcp {

/// What may be needed beside a file's content to make a world of it.
struct Opening {
  std::string name = {};  ///< The file's, without its folder. The parts of an explicit model share its stem.
  /// The bytes of a file in the same folder; nothing if there is none.
  std::function<std::optional<std::string>(const std::string& name)> find_beside = {};
  std::optional<double> cell = {};  ///< Of a ROS map, in metres.
  GridEdits edits = {};
  /// Is told how a file of another format was read.
  std::function<void(const std::string&)> tell = {};
};

/// Reads a scenario, or any model or map. Throws `InputError` or `LimitError`. The task is not parsed yet.
Scenario open_scenario(std::string_view bytes, Warnings& warnings, const Opening& opening = {});

/// The same as a scenario's JSON, which may still lack a task or a start. Its content is not checked.
JsonValue convert_to_scenario(const RecognisedFile& file, Warnings& warnings, const Opening& opening);

/// A scenario that has only this world.
JsonValue scenario_around(JsonValue world);

/// Reads HOA or a reward machine. `path` is for errors.
ImportedAutomaton read_automaton_text(const RecognisedFile& file, const std::string& path, Warnings& warnings);

}  // namespace lcp
