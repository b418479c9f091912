#include "cli/program.hpp"

#include <new>
#include <ostream>

#include "cli/command_table.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

enum Status { answered = 0, failed = 1, bad_input = 2, past_a_limit = 3, stopped = 130 };

std::string dispatch(const std::vector<std::string>& words, Console& console) {
  if (words.empty()) throw InputError({"A command is missing. See 'lcp --help'."});
  if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") return help_text();
  if (words[0] == "--version") return "lcp " LCP_VERSION "\n";
  std::vector<std::string> names;
  for (const Command& command : commands()) {
    names.push_back(command.name);
    if (command.name != words[0]) continue;
    const Arguments arguments = parse_arguments(command, {words.begin() + 1, words.end()});
    console.set_file_limit(arguments.limits().file_mebibytes);
    return arguments.has("--help") ? help_text(command) : command.run(arguments, console);
  }
  throw InputError(
      {"There is no command " + in_quotes(words[0]) + "." + did_you_mean(words[0], names) + " See 'lcp --help'."});
}

}  // namespace

int run_program(const std::vector<std::string>& words, Streams streams) {
  Console console(streams);
  const auto complain = [&](const Diagnostic& diagnostic, Status status) {
    console.print("error", diagnostic);
    return status;
  };
  try {
    const std::string output = dispatch(words, console);
    if (!(streams.out << output << std::flush)) return complain({"The output could not be written."}, failed);
    return console.has_refused() ? bad_input : answered;
  } catch (const InputError& error) {
    return complain(error.diagnostic(), bad_input);
  } catch (const LimitError& error) {
    return complain(error.diagnostic(), past_a_limit);
  } catch (const Cancelled&) {
    return complain({"Interrupted."}, stopped);
  } catch (const std::bad_alloc&) {
    return complain({"This question has too many states for the memory at hand."}, past_a_limit);
  } catch (const std::exception& error) {
    return complain({std::string("A fault in lcp itself, please report it: ") + error.what()}, failed);
  }
}

}  // namespace lcp
