#pragma once

#include <string>
#include <vector>

#include "formats/json/field.hpp"
#include "session/scenario.hpp"

namespace lcp {

/// Something that a scenario file or a command-line option can set. Both go through the same checks.
struct Setting {
  enum class Home { top_level, learning, command_line_only };

  std::string key;  ///< The option is `--` and this, with `-` for `_`.
  Home home;
  std::string value_name;  ///< For help. `LTL` and `NAME` are text; all else is a number.
  std::string help;
  void (*apply)(const Field& value, Scenario& scenario);

  bool takes_text() const { return value_name == "LTL" || value_name == "NAME"; }
};

const std::vector<Setting>& settings();

/// Throws `InputError`, about the option that is `asking`, for a world that takes none.
WorldParameters& parameters_of(Scenario& scenario, const Place& asking);

}  // namespace lcp
