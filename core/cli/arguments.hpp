#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/settings.hpp"

namespace lcp {

enum class Command { solve, learn, automaton };

struct Arguments {
  struct Override {
    const Setting* setting;
    std::string value;
  };

  std::optional<Command> command;
  std::string subject;  ///< The file, or the task.
  bool help = false;
  bool version = false;
  bool json = false;
  Limits limits;
  std::vector<Override> overrides;
};

/// Throws `InputError`. `words` leave out the program's name.
Arguments parse_arguments(const std::vector<std::string>& words);

/// Lets the options replace what the file says.
void apply_overrides(const Arguments& arguments, Scenario& scenario);

std::string help_text(std::optional<Command> command);

}  // namespace lcp
