#include "cli/explanation_text.hpp"

#include "support/text.hpp"

namespace lcp {
namespace {

constexpr std::size_t longest_failure_shown = 20;

std::string table_row(const std::vector<std::string>& cells) { return aligned({cells}); }

}  // namespace

std::string run_text(const Answer& answer, const std::vector<RunStep>& run) {
  const StateSpace& space = answer.built.world.space;
  std::string text;
  for (const Index number : indices_of(run)) {
    const RunStep& step = run[number];
    const WorldState state = step.configuration.product_state.world;
    std::vector<std::string> labels;
    for (const Index label : space.labels_at(state)) labels.push_back(space.alphabet.labels[label]);
    const std::string then = step.action ? " -> " + answer.built.info->action_name(state, *step.action)
                             : step.configuration.violated() ? ": the task is violated"
                                                             : "";
    text += "  " + padded(std::to_string(number), 5) +
            printable(answer.built.info->state_name(state) + (labels.empty() ? "" : " {" + join(labels, ", ") + "}") +
                      then) +
            "\n";
  }
  return text;
}

std::string explanation_text(const Answer& answer, const Explanation& explanation) {
  if (explanation.impossibility) return "\nWhy? " + explanation.impossibility->message + "\n";
  if (!explanation.losses) return "";
  const Losses& losses = *explanation.losses;
  const double lost = 1 - answer.evaluation().score.probability;
  std::vector<std::vector<std::string>> rows = {{"place", "move", "probability", "share"}};
  const auto add_row = [&](const std::string& place, const std::string& action, double probability) {
    if (probability > 0)
      rows.push_back({printable(place), printable(action), format_number(probability, 4),
                      format_number(100 * probability / lost, 3) + "%"});
  };
  add_row("at the start", "", losses.at_start);
  for (const Loss& loss : losses.moves)
    add_row(answer.built.info->location_name(loss.example), answer.built.info->action_name(loss.example, loss.action),
            loss.probability);
  add_row("elsewhere", "", losses.elsewhere);
  const std::string text = "\nWhere runs are lost\n" + aligned(rows) + "\nA most likely failing run (probability " +
                           format_number(losses.likeliest_failure_probability, 3) + ")";
  const std::size_t steps = losses.likeliest_failure.size();
  return text + (steps > longest_failure_shown ? " has " + std::to_string(steps - 1) + " steps; --json lists them.\n"
                                               : "\n" + run_text(answer, losses.likeliest_failure));
}

std::string trade_offs_text(const TradeOffs& curves) {
  std::string text = curves.risk.empty()
                         ? "\nNo risk buys a lower cost here.\n"
                         : "\nChance against cost\n" + table_row({"--risk", "chance", "cost there", "cost per step"});
  for (const Index number : indices_of(curves.risk)) {
    const Score& score = curves.risk[number].evaluation.score;
    // Rounded up, so that the printed option gives this policy.
    text += table_row({format_number(curves.risk[number].options.risk * (1 + 1e-5), 6),
                       format_number(score.probability), format_number(score.costs->transient_cost),
                       format_number(score.costs->gain) +
                           (curves.bargain == number ? "   <- a sliver of chance saves a great deal" : "")});
  }
  const auto pace_row = [](const std::string& name, const TradeOff& point) {
    return table_row({name, format_number(point.evaluation.score.costs->gain),
                      point.evaluation.steps_per_lap ? format_number(*point.evaluation.steps_per_lap, 5) : "too many"});
  };
  if (!curves.pace.empty())
    text += "\nCost per step against pace\n" + table_row({"--gain-slack", "cost per step", "steps per lap"});
  for (const TradeOff& point : curves.pace)
    text += pace_row(point.options.gain_slack ? format_number(*point.options.gain_slack) : "default", point);
  return curves.papers_pace ? text + pace_row("--pace paper", *curves.papers_pace) : text;
}

}  // namespace lcp
