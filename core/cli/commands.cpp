#include "cli/commands.hpp"

#include "automata/translation.hpp"
#include "cli/explanation_text.hpp"
#include "cli/interruption.hpp"
#include "cli/text_report.hpp"
#include "formats/decoding.hpp"
#include "formats/hoa/hoa_writer.hpp"
#include "formats/policy/policy_file.hpp"
#include "formats/report/json_report.hpp"
#include "ltl/parser.hpp"

namespace lcp {

Progress progress_for(const Arguments& arguments, const Console& console) {
  return Progress([&console, tells = arguments.has("--progress"),
                   told = std::set<std::string_view>{""}](std::string_view phase) mutable {
    if (tells && told.insert(phase).second) console.tell_progress(phase);
    return !was_interrupted();
  });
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
  if (arguments.has("--trade-offs")) curves = trace_trade_offs(answer, scenario.plan_options(), limits, progress);
  answer.warnings = console.warnings();
  if (arguments.has("--json")) return write_json_report(answer, why, curves);
  return write_text_report(scenario, answer, limits, progress) + (why ? explanation_text(answer, *why) : "") +
         (curves ? trade_offs_text(*curves) : "");
}

std::string solve_command(const Arguments& arguments, Console& console) {
  const Scenario scenario = load_scenario(arguments, console);
  Progress progress = progress_for(arguments, console);
  return present(solve(scenario, arguments.limits(), progress), scenario, arguments, console);
}

std::string check_command(const Arguments& arguments, Console& console) {
  if (arguments.subjects[0] == "-" && arguments.subjects[1] == "-")
    throw InputError({"Only one of the two files can come from standard input."});
  Scenario scenario = load_world(arguments, console);
  scenario.properties = load_properties(arguments.subjects[1], arguments, console);
  Progress progress;
  CheckedProperties checked = check_properties(scenario, arguments.limits(), progress);
  console.warn(checked.warnings);
  checked.warnings = console.warnings();
  for (const Verdict& verdict : checked.verdicts) {
    const auto* refusal = std::get_if<Diagnostic>(&verdict.result);
    if (refusal == nullptr) continue;
    console.print("error", *refusal);
    console.note_refusal();
  }
  return arguments.has("--json") ? write_check_report(checked) : write_check_text(checked);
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
