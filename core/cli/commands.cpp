#include "cli/commands.hpp"

#include "automata/translation.hpp"
#include "cli/text_report.hpp"
#include "io/hoa_writer.hpp"
#include "io/json_report.hpp"
#include "io/scenario_reader.hpp"
#include "ltl/parser.hpp"

namespace lcp {

Scenario load_scenario(const Arguments& arguments, Console& console) {
  Scenario scenario = console.read_with(arguments.subjects[0], read_scenario);
  apply_settings(arguments, scenario);
  console.set_task(scenario.spec);
  return scenario;
}

std::string present(Answer answer, const Scenario& scenario, const Arguments& arguments, Console& console) {
  console.warn(answer.warnings);
  answer.warnings = console.warnings();
  Progress progress;
  return arguments.has("--json") ? write_json_report(answer)
                                 : write_text_report(scenario, answer, arguments.limits(), progress);
}

std::string solve_command(const Arguments& arguments, Console& console) {
  const Scenario scenario = load_scenario(arguments, console);
  Progress progress;
  return present(solve(scenario, arguments.limits(), progress), scenario, arguments, console);
}

std::string automaton_command(const Arguments& arguments, Console& console) {
  console.set_task(arguments.subjects[0]);
  const Syntax task = parse_task(arguments.subjects[0]);
  Progress progress;
  Ldba automaton = translate(task, arguments.limits(), progress);
  const std::string hoa = write_hoa(automaton, task);
  return arguments.has("--json") ? write_automaton_report(task, hoa, automaton.states.size()) : hoa;
}

}  // namespace lcp
