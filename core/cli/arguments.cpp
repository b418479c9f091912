#include "cli/arguments.hpp"

#include <algorithm>
#include <cstdlib>

#include "formats/decoding.hpp"
#include "formats/scenario/parameters_reader.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// Calls `use` with the word as a `Field`. A word that is no number stays text, and the field then says so.
template <class Use>
auto as_field(const std::string& option, const std::string& word, bool is_text, Use use) {
  Warnings unused;
  JsonValue value{JsonValue::Kind::string, 0, decode_text(word, unused), {}, {}, 0};
  char* end = nullptr;
  value.number = std::strtod(word.c_str(), &end);
  if (!is_text && !word.empty() && *end == '\0') value.kind = JsonValue::Kind::number;
  return use(Field(value, option, "", unused));
}

[[noreturn]] void refuse_usage(const Command& command, const std::string& message) {
  throw InputError({message + " See 'lcp " + command.name + " --help'."});
}

const Option& find_option(const Command& command, const std::string& name) {
  std::vector<std::string> names;
  for (const Option& option : command.options) {
    if (option.name == name) return option;
    names.push_back(option.name);
  }
  refuse_usage(command,
               "'lcp " + command.name + "' has no option " + in_quotes(name) + "." + did_you_mean(name, names));
}

void check_subjects(const Command& command, const std::vector<std::string>& subjects) {
  const auto wanted = static_cast<std::size_t>(1 + std::count(command.subjects.begin(), command.subjects.end(), ' '));
  if (subjects.size() < wanted && !command.subjects.starts_with("["))
    refuse_usage(command, "'lcp " + command.name + "' needs " + command.subjects + ".");
  if (subjects.size() > wanted && command.subjects.find("...") == std::string::npos) {
    refuse_usage(command, in_quotes(subjects[wanted]) + " is one argument too many. A task with spaces needs quotes.");
  }
}

}  // namespace

std::optional<std::string> Arguments::text(const std::string& option) const {
  return has(option) ? std::optional(options.at(option)[0]) : std::nullopt;
}

std::optional<double> Arguments::number(const std::string& option, NumberRange range) const {
  if (!has(option)) return std::nullopt;
  return as_field(option, options.at(option)[0], false, [&](const Field& field) { return field.number(range); });
}

std::optional<std::uint64_t> Arguments::whole_number(const std::string& option, std::uint64_t least,
                                                     std::uint64_t most) const {
  if (!has(option)) return std::nullopt;
  return as_field(option, options.at(option)[0], false,
                  [&](const Field& field) { return field.whole_number(least, most); });
}

Limits Arguments::limits() const {
  constexpr std::uint64_t most = limit::highest_limit;
  const Limits usual;
  const auto automaton_states = whole_number("--max-automaton-states", 1, most);
  return {whole_number("--max-states", 1, most).value_or(usual.states),
          automaton_states.value_or(usual.automaton_states),
          whole_number("--max-file-size", 1, most).value_or(usual.file_mebibytes),
          automaton_states.value_or(usual.reached_automaton_states)};
}

Arguments parse_arguments(const Command& command, const std::vector<std::string>& words) {
  Arguments arguments;
  for (std::size_t next = 0; next < words.size();) {
    const std::string word = words[next] == "-h" ? "--help" : words[next];
    ++next;
    if (!word.starts_with("-") || word == "-") {
      arguments.subjects.push_back(word);
      continue;
    }
    const std::size_t equals = word.find('=');
    const Option& option = find_option(command, word.substr(0, equals));
    const bool has_value = !option.value_name.empty();
    if (has_value && !option.repeats && arguments.has(option.name))
      refuse_usage(command, option.name + " is given twice.");
    if (!has_value && equals != std::string::npos) refuse_usage(command, option.name + " takes no value.");
    if (has_value && equals == std::string::npos && next == words.size())
      refuse_usage(command, option.name + " needs a value.");
    arguments.options[option.name].push_back(!has_value                    ? ""
                                             : equals == std::string::npos ? words[next++]
                                                                           : word.substr(equals + 1));
  }
  if (!arguments.has("--help")) check_subjects(command, arguments.subjects);
  return arguments;
}

std::string option_name(const Setting& setting) {
  std::string name = "--" + setting.key;
  std::replace(name.begin(), name.end(), '_', '-');
  return name;
}

void apply_settings(const Arguments& arguments, Scenario& scenario) {
  if (arguments.has("--samples") && arguments.has("--samples-per-pair"))
    throw InputError({"Give this or --samples-per-pair, not both.", {"--samples"}});
  if (arguments.has("--const"))
    read_constant_list(join(arguments.all("--const"), ","), {"--const"}, parameters_of(scenario, {"--const"}));
  for (const Setting& setting : settings()) {
    const std::optional<std::string> word = arguments.text(option_name(setting));
    if (!word) continue;
    // Either kind of budget replaces the file's, of whatever kind.
    if (setting.key.starts_with("samples"))
      scenario.learning.samples = scenario.learning.samples_per_pair = std::nullopt;
    as_field(option_name(setting), *word, setting.takes_text(),
             [&](const Field& field) { setting.apply(field, scenario); });
  }
}

}  // namespace lcp
