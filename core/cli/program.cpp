#include "cli/program.hpp"

#include <array>
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <new>
#include <ostream>

#include "automata/translation.hpp"
#include "cli/arguments.hpp"
#include "cli/text_report.hpp"
#include "io/hoa_writer.hpp"
#include "io/json_report.hpp"
#include "io/scenario_reader.hpp"
#include "ltl/parser.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

enum Status { answered = 0, failed = 1, bad_input = 2, past_a_limit = 3 };

/// Stops just past the limit, which `decode_text` then reports.
std::string read_bytes(std::istream& stream) {
  std::string bytes;
  std::array<char, 65536> chunk{};
  while (bytes.size() <= limit::file_bytes && (stream.read(chunk.data(), chunk.size()) || stream.gcount() > 0)) {
    bytes.append(chunk.data(), static_cast<std::size_t>(stream.gcount()));
  }
  return bytes;
}

std::string read_file(const std::string& path, std::istream& standard_input) {
  if (path == "-") return read_bytes(standard_input);
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) throw InputError({"This is a folder, not a file."});
  std::ifstream file(path, std::ios::binary);
  if (!file) throw InputError({"The file cannot be read: " + std::generic_category().message(errno) + "."});
  return read_bytes(file);
}

/// The line of the task that a diagnostic is about, with a mark beneath the place.
std::string excerpt(const Diagnostic& diagnostic, std::string_view task) {
  const Place& place = diagnostic.place;
  if (place.path != "spec" || place.line == 0 || task.empty()) return "";
  for (std::size_t line = 1; line < place.line; ++line) task.remove_prefix(task.find('\n') + 1);
  const std::vector<std::string_view> characters = split_characters(task.substr(0, task.find('\n')));
  constexpr std::size_t context = 50;
  const std::size_t first = place.column - 1 - std::min(place.column - 1, context);
  std::string shown;
  for (std::size_t at = first; at < std::min(characters.size(), place.column + context); ++at)
    shown += printable(characters[at]);
  return "  " + shown + "\n  " + std::string(place.column - 1 - first, ' ') +
         std::string(std::clamp<std::size_t>(place.length, 1, context), '^') + "\n";
}

class Program {
 public:
  explicit Program(Streams streams) : streams_(streams) {}

  int run(const std::vector<std::string>& words) {
    try {
      const std::string output = answer(parse_arguments(words));
      print_warnings();
      if (streams_.out << output << std::flush) return answered;
      return complain({"The output could not be written."}, failed);
    } catch (const InputError& error) {
      return complain(error.diagnostic(), bad_input);
    } catch (const LimitError& error) {
      return complain(error.diagnostic(), past_a_limit);
    } catch (const std::bad_alloc&) {
      return complain({"This question has too many states for the memory at hand."}, past_a_limit);
    } catch (const std::exception& error) {
      return complain({std::string("A fault in lcp itself, please report it: ") + error.what()}, failed);
    }
  }

 private:
  std::string answer(const Arguments& arguments) {
    if (arguments.version) return "lcp " LCP_VERSION "\n";
    if (arguments.help) return help_text(arguments.command);
    return arguments.command == Command::automaton ? describe_automaton(arguments) : answer_scenario(arguments);
  }

  std::string describe_automaton(const Arguments& arguments) {
    task_ = arguments.subject;
    const Syntax task = parse_task(task_);
    Ldba automaton = translate(task, arguments.limits, progress_);
    const std::string hoa = write_hoa(automaton, task);
    return arguments.json ? write_automaton_report(task, hoa, automaton.states.size()) : hoa;
  }

  std::string answer_scenario(const Arguments& arguments) {
    file_ = arguments.subject == "-" ? "standard input" : printable(arguments.subject);
    Scenario scenario = read_scenario(read_file(arguments.subject, streams_.in), warnings_);
    apply_overrides(arguments, scenario);
    task_ = scenario.spec;
    Answer result = (arguments.command == Command::learn ? learn : solve)(scenario, arguments.limits, progress_);
    warnings_.insert(warnings_.end(), result.warnings.begin(), result.warnings.end());
    result.warnings = warnings_;
    return arguments.json ? write_json_report(result)
                          : write_text_report(scenario, result, arguments.limits, progress_);
  }

  void print(const std::string& severity, const Diagnostic& diagnostic) const {
    const bool about_file = !file_.empty() && !diagnostic.place.path.starts_with("--");
    streams_.errors << severity << ": " << (about_file ? file_ + ": " : "") << to_string(diagnostic) << "\n"
                    << excerpt(diagnostic, task_);
  }

  void print_warnings() {
    for (const Diagnostic& warning : std::exchange(warnings_, {})) print("warning", warning);
  }

  int complain(const Diagnostic& diagnostic, Status status) {
    print_warnings();
    print("error", diagnostic);
    return status;
  }

  Streams streams_;
  Progress progress_;
  Warnings warnings_;
  std::string file_;
  std::string task_;
};

}  // namespace

int run_program(const std::vector<std::string>& words, Streams streams) { return Program(streams).run(words); }

}  // namespace lcp
