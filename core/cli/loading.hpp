#pragma once

#include "cli/arguments.hpp"
#include "cli/console.hpp"
#include "session/scenario.hpp"

namespace lcp {

/// For a command that takes a log in place of a world.
using OpenLog = std::function<Scenario(std::string_view bytes, Warnings& warnings)>;

/// The scenario that the arguments name, with their options applied. It may lack a task.
Scenario load_world(const Arguments& arguments, Console& console, const OpenLog& open_log = {});
/// The same, with a task.
Scenario load_scenario(const Arguments& arguments, Console& console, const OpenLog& open_log = {});
/// The same as the text of a scenario file.
std::string scenario_text(const Arguments& arguments, Console& console);

/// Diagnostics about it name the file.
NamedText load_properties(const std::string& path, const Arguments& arguments, Console& console);

}  // namespace lcp
