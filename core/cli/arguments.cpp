#include "cli/arguments.hpp"

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <set>

#include "support/text.hpp"

namespace lcp {
namespace {

const std::vector<std::string>& command_names() {
  static const std::vector<std::string> names = {"solve", "learn", "automaton"};
  return names;
}

struct Option {
  std::string name;
  std::string value_name;  ///< Empty for a switch.
  std::string help;
  std::function<void(const std::string& value, Arguments& arguments)> apply;
};

std::string option_name(const Setting& setting) {
  std::string name = "--" + setting.key;
  std::replace(name.begin(), name.end(), '_', '-');
  return name;
}

/// A word that is no number stays text, and `Field` then says so.
JsonValue as_json(const std::string& word, bool is_text) {
  JsonValue value{JsonValue::Kind::string, 0, word, {}, {}, 0};
  char* end = nullptr;
  value.number = std::strtod(word.c_str(), &end);
  if (!is_text && !word.empty() && *end == '\0') value.kind = JsonValue::Kind::number;
  return value;
}

Option limit_option(const std::string& name, const std::string& what, std::size_t Limits::*limit) {
  return {name, "N", "refuse " + what + " (" + format_count(static_cast<double>(Limits().*limit)) + ")",
          [name, limit](const std::string& value, Arguments& arguments) {
            Warnings unused;
            arguments.limits.*limit = Field(as_json(value, false), name, "", unused).whole_number(1, 1'000'000'000);
          }};
}

std::vector<Option> options_of(Command command) {
  std::vector<Option> options;
  if (command != Command::automaton) {
    for (const Setting& setting : settings()) {
      if (setting.home == Setting::Home::learning && command != Command::learn) continue;
      options.push_back({option_name(setting), setting.value_name, setting.help,
                         [&setting](const std::string& value, Arguments& arguments) {
                           arguments.overrides.push_back({&setting, value});
                         }});
    }
    options.push_back(limit_option("--max-states", "a world or product with more states", &Limits::states));
  }
  options.push_back(limit_option("--max-automaton-states", "an automaton with more states", &Limits::automaton_states));
  options.push_back(
      {"--json", "", "print one JSON object", [](const std::string&, Arguments& arguments) { arguments.json = true; }});
  options.push_back(
      {"--help", "", "print this", [](const std::string&, Arguments& arguments) { arguments.help = true; }});
  return options;
}

[[noreturn]] void fail(const std::string& message) { throw InputError({message}); }

Command read_command(const std::string& word) {
  const auto found = std::find(command_names().begin(), command_names().end(), word);
  if (found == command_names().end())
    fail("There is no command " + in_quotes(word) + "." + did_you_mean(word, command_names()) + " See 'lcp --help'.");
  return static_cast<Command>(found - command_names().begin());
}

const Option& find_option(const std::vector<Option>& options, const std::string& name, const std::string& command) {
  std::vector<std::string> names;
  for (const Option& option : options) {
    if (option.name == name) return option;
    names.push_back(option.name);
  }
  fail("'lcp " + command + "' has no option " + in_quotes(name) + "." + did_you_mean(name, names) + " See 'lcp " +
       command + " --help'.");
}

}  // namespace

Arguments parse_arguments(const std::vector<std::string>& words) {
  Arguments arguments;
  if (words.empty()) fail("A command is missing: solve, learn or automaton. See 'lcp --help'.");
  arguments.help = words[0] == "--help" || words[0] == "-h" || words[0] == "help";
  arguments.version = words[0] == "--version";
  if (arguments.help || arguments.version) return arguments;
  const Command command = read_command(words[0]);
  arguments.command = command;

  const std::vector<Option> options = options_of(command);
  std::vector<std::string> subjects;
  std::set<std::string> given;
  for (std::size_t next = 1; next < words.size();) {
    const std::string word = words[next] == "-h" ? "--help" : words[next];
    ++next;
    if (!word.starts_with("-") || word == "-") {
      subjects.push_back(word);
      continue;
    }
    const std::size_t equals = word.find('=');
    const Option& option = find_option(options, word.substr(0, equals), words[0]);
    const bool has_value = !option.value_name.empty();
    if (!given.insert(option.name).second && has_value) fail(option.name + " is given twice.");
    if (!has_value && equals != std::string::npos) fail(option.name + " takes no value.");
    if (has_value && equals == std::string::npos && next == words.size()) fail(option.name + " needs a value.");
    option.apply(!has_value ? "" : equals == std::string::npos ? words[next++] : word.substr(equals + 1), arguments);
  }
  if (arguments.help) return arguments;
  if (given.contains("--samples") && given.contains("--samples-per-pair"))
    fail("Give --samples or --samples-per-pair, not both.");
  if (subjects.empty())
    fail("'lcp " + words[0] + "' needs " + (command == Command::automaton ? "a task." : "a scenario file."));
  if (subjects.size() > 1) fail(in_quotes(subjects[1]) + " is one argument too many. A task with spaces needs quotes.");
  arguments.subject = subjects[0];
  return arguments;
}

void apply_overrides(const Arguments& arguments, Scenario& scenario) {
  for (const Arguments::Override& given : arguments.overrides) {
    // Either kind of budget replaces the file's, of whatever kind.
    if (given.setting->key.starts_with("samples"))
      scenario.learning.samples = scenario.learning.samples_per_pair = std::nullopt;
    Warnings unused;
    given.setting->apply(
        Field(as_json(given.value, given.setting->takes_text()), option_name(*given.setting), "", unused), scenario);
  }
}

std::string help_text(std::optional<Command> command) {
  if (!command) {
    return "Finds the policy that satisfies an LTL task with the highest probability, and then the least cost.\n\n"
           "  lcp solve FILE      plan from the known dynamics\n"
           "  lcp learn FILE      learn from a simulator of the world\n"
           "  lcp automaton LTL   print the task's automaton as HOA\n\n"
           "FILE is a scenario, or - for standard input. 'lcp COMMAND --help' lists the options.\n"
           "Exit status: 0 for an answer, 2 for bad input, 3 for input past a limit.\n";
  }
  const std::vector<std::string> introductions = {
      "lcp solve FILE [OPTIONS]\n\nPlans from the known dynamics of the scenario in FILE (- for standard input).",
      "lcp learn FILE [OPTIONS]\n\nLearns from a simulator of the scenario in FILE (- for standard input), and judges "
      "the policy by\n"
      "the true dynamics. Without a budget of samples, it draws all that the paper's theorem asks for.",
      "lcp automaton LTL [OPTIONS]\n\nPrints a limit-deterministic Büchi automaton that is good for MDPs, as HOA."};
  std::string text =
      "Usage: " + introductions[static_cast<std::size_t>(*command)] + "\n\nOptions, with their defaults:\n";
  for (const Option& option : options_of(*command)) {
    std::string usage = "  " + option.name + " " + option.value_name;
    usage.resize(28, ' ');
    text += usage + option.help + "\n";
  }
  return text;
}

}  // namespace lcp
