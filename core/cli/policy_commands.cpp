#include "cli/commands.hpp"
#include "cli/explanation_text.hpp"
#include "formats/csv.hpp"
#include "formats/exports.hpp"
#include "formats/policy/policy_file.hpp"
#include "session/adoption.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// The saved policy if one is named, else the optimal one.
Answer answer_to_use(const Scenario& scenario, const Arguments& arguments, Console& console, Progress& progress) {
  const std::optional<std::string> path = arguments.text("--policy");
  if (!path) return solve(scenario, arguments.limits(), progress);
  const PortablePolicy saved = console.read_with(*path, read_policy_json);
  console.turn_to(arguments.subjects[0]);
  return adopt_policy(saved, scenario, arguments.limits(), progress);
}

std::string run_as_csv(const Answer& answer, std::uint64_t number, const std::vector<RunStep>& run) {
  const WorldInfo& info = *answer.built.info;
  std::string csv;
  for (std::size_t step = 0; step + 1 < run.size(); ++step) {
    const WorldState state = run[step].configuration.product_state.world;
    csv += join({std::to_string(number), std::to_string(step), csv_field(info.state_name(state)),
                 csv_field(info.action_name(state, *run[step].action)),
                 csv_field(info.state_name(run[step + 1].configuration.product_state.world)),
                 format_number(run[step + 1].cost - run[step].cost, 12)},
                ",") +
           "\n";
  }
  return csv;
}

}  // namespace

std::string evaluate_command(const Arguments& arguments, Console& console) {
  if (!arguments.has("--policy"))
    throw InputError({"Name the policy to score. 'lcp solve FILE --save-policy POLICY' saves one.", {"--policy"}});
  const Scenario scenario = load_scenario(arguments, console);
  Progress progress = progress_for(arguments, console);
  return present(answer_to_use(scenario, arguments, console, progress), scenario, arguments, console);
}

std::string simulate_command(const Arguments& arguments, Console& console) {
  const std::uint64_t runs = arguments.whole_number("--runs", 1, 1'000'000).value_or(1);
  const auto steps = static_cast<Index>(arguments.whole_number("--steps", 0, limit::horizon).value_or(30));
  if (runs * steps > 10 * limit::horizon)
    throw LimitError(
        {"All runs together may have at most " + format_count(10 * limit::horizon) + " steps.", {"--runs"}});
  const Scenario scenario = load_scenario(arguments, console);
  Progress progress;
  const Answer answer = answer_to_use(scenario, arguments, console, progress);
  console.warn(answer.warnings);
  std::string text = arguments.has("--csv") ? "run,step,state,action,next state,cost\n" : "";
  for (std::uint64_t number = 1; number <= runs; ++number) {
    const std::vector<RunStep> run = simulate_run(answer.solution(), scenario.learning.seed + number - 1, steps);
    text += arguments.has("--csv") ? run_as_csv(answer, number, run)
                                   : "Run " + std::to_string(number) + ", cost " + format_number(run.back().cost) +
                                         "\n" + run_text(answer, run);
  }
  return text;
}

std::string export_command(const Arguments& arguments, Console& console) {
  if (arguments.text("--as") == "scenario") return scenario_text(arguments, console);
  const Export& wanted = find_export(arguments.text("--as").value_or("json"), {"--as"});
  const Scenario scenario = load_scenario(arguments, console);
  Progress progress;
  if (wanted.of_question != nullptr) {
    const Question question = pose(scenario, arguments.limits(), progress);
    console.warn(question.warnings);
    return wanted.of_question(question, arguments.limits(), progress);
  }
  const Answer answer = answer_to_use(scenario, arguments, console, progress);
  console.warn(answer.warnings);
  return wanted.of_answer(answer, arguments.limits(), progress);
}

}  // namespace lcp
