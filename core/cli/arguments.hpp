#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "formats/scenario/settings.hpp"

namespace lcp {

class Console;
struct Arguments;

struct Option {
  std::string name;
  std::string value_name;  ///< Empty for a switch.
  std::string help;
  bool repeats = false;
};

struct Command {
  std::string name;
  std::string subjects;  ///< As help shows them: one if it is a word, some with "...", any number in brackets.
  std::string summary;
  std::string details;
  std::vector<Option> options;
  std::string (*run)(const Arguments&, Console&);
};

struct Arguments {
  std::vector<std::string> subjects;
  std::map<std::string, std::vector<std::string>> options;

  bool has(const std::string& option) const { return options.contains(option); }
  std::vector<std::string> all(const std::string& option) const {
    return has(option) ? options.at(option) : std::vector<std::string>();
  }
  std::optional<std::string> text(const std::string& option) const;
  /// These throw `InputError` for a value that is not in range.
  std::optional<double> number(const std::string& option, NumberRange range) const;
  std::optional<std::uint64_t> whole_number(const std::string& option, std::uint64_t least, std::uint64_t most) const;
  Limits limits() const;
};

/// Throws `InputError`. `words` are those after the command's name.
Arguments parse_arguments(const Command& command, const std::vector<std::string>& words);

std::string option_name(const Setting& setting);
/// Lets the options replace what the file says.
void apply_settings(const Arguments& arguments, Scenario& scenario);

}  // namespace lcp
