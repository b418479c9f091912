#include "cli/commands.hpp"

#include "automata/translation.hpp"
#include "cli/explanation_text.hpp"
#include "cli/text_report.hpp"
#include "formats/decoding.hpp"
#include "formats/hoa/hoa_reader.hpp"
#include "formats/hoa/hoa_writer.hpp"
#include "formats/policy/policy_file.hpp"
#include "formats/report/json_report.hpp"
#include "formats/scenario/scenario_reader.hpp"
#include "ltl/parser.hpp"

namespace lcp {

Scenario load_scenario(const Arguments& arguments, Console& console) {
  Scenario scenario = console.read_with(arguments.subjects[0], read_scenario);
  apply_settings(arguments, scenario);
  if (const auto path = arguments.text("--automaton")) {
    if (arguments.has("--spec")) throw InputError({"Give this or --spec, not both.", {"--automaton"}});
    scenario.automaton = console.read_with(*path, [](std::string_view bytes, Warnings& warnings) {
      return read_hoa(decode_text(bytes, warnings), "--automaton", warnings);
    });
    console.turn_to(arguments.subjects[0]);
  }
  if (!scenario.automaton && scenario.spec.empty())
    throw InputError({"The task is missing. Give one with --spec, as in --spec 'F goal', or with --automaton."});
  console.set_task(scenario.spec);
  return scenario;
}

std::string present(Answer answer, const Scenario& scenario, const Arguments& arguments, Console& console) {
  const Limits limits = arguments.limits();
  Progress progress;
  console.warn(answer.warnings);
  if (const auto path = arguments.text("--save-policy")) write_file(*path, write_policy_json(make_portable(answer)));
  std::optional<Explanation> why;
  if (arguments.has("--explain") || answer.plan.product_state_count <= most_states_explained_unasked)
    why = explain(answer.solution(), limits, progress);
  if (why) console.warn(why->trivialities);
  std::optional<TradeOffs> curves;
  if (arguments.has("--trade-offs")) curves = trace_trade_offs(answer, scenario.planning, limits, progress);
  answer.warnings = console.warnings();
  if (arguments.has("--json")) return write_json_report(answer, why, curves);
  return write_text_report(scenario, answer, limits, progress) + (why ? explanation_text(answer, *why) : "") +
         (curves ? trade_offs_text(*curves) : "");
}

std::string solve_command(const Arguments& arguments, Console& console) {
  const Scenario scenario = load_scenario(arguments, console);
  Progress progress;
  return present(solve(scenario, arguments.limits(), progress), scenario, arguments, console);
}

std::string automaton_command(const Arguments& arguments, Console& console) {
  Warnings warnings;
  const std::string text = decode_text(arguments.subjects[0], warnings);
  console.set_task(text);
  const Syntax task = parse_task(text);
  Progress progress;
  Ldba automaton = translate(task, arguments.limits(), progress);
  if (arguments.has("--dot")) return write_dot(automaton, task);
  const std::string hoa = write_hoa(automaton, task);
  return arguments.has("--json") ? write_automaton_report(task, hoa, automaton.states.size()) : hoa;
}

}  // namespace lcp
