#include "cli/text_report.hpp"

#include <array>

#include "ltl/english.hpp"
#include "session/view.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

constexpr std::size_t most_stages = 8;
constexpr Index most_table_rows = 30;
constexpr Index widest_map = 80;
constexpr std::array<const char*, 5> arrows = {"•", "↑", "↓", "←", "→"};

std::string padded(const std::string& text, std::size_t width) {
  return text + std::string(width - std::min(width - 1, split_characters(text).size()), ' ');
}

std::string figures(const Scenario& scenario, const Answer& answer) {
  const Score& best = answer.plan.optimum;
  const Evaluation& evaluation = answer.evaluation();
  const auto row = [](const std::string& name, const std::string& optimum, const std::string& policy) {
    return padded(name, 32) + padded(optimum, 15) + policy + "\n";
  };
  // Rounding must not turn "almost sure" into "sure".
  const auto chance = [](double value) {
    return value < 1 && format_number(value) == "1" ? "1 - " + format_number(1 - value, 2) : format_number(value);
  };
  const auto cost_row = [&](const std::string& name, double Costs::*figure) {
    const auto shown = [&](const Score& score) {
      return score.costs ? format_number((*score.costs).*figure) : "undefined";
    };
    return row(name, shown(best), shown(evaluation.score));
  };
  std::string text = row("", "best possible", answer.learning ? "learned policy" : "this policy") +
                     row("Chance of success (p)", chance(best.probability), chance(evaluation.score.probability)) +
                     cost_row("Cost to get there (J)", &Costs::transient_cost) +
                     cost_row("Cost per step afterwards (g)", &Costs::gain) +
                     cost_row("Value, p (J + " + format_number(scenario.planning.lambda) + " g)", &Costs::value);
  if (evaluation.success_within_horizon) {
    text += row("On track after " + format_count(scenario.planning.horizon.value_or(0)) + " steps", "",
                chance(*evaluation.success_within_horizon));
  }
  return text;
}

std::string schedule_text(const Learned& learned) {
  const Schedule& schedule = learned.schedule;
  const auto count = [](double samples) { return std::isfinite(samples) ? format_count(samples) : "more than 1e308"; };
  return "Drew " + count(static_cast<double>(learned.samples)) + " samples. The paper's theorem asks for " +
         count(schedule.total) + (schedule.drawn ? ", and all were drawn.\n" : ", so its guarantee does not apply.\n") +
         "Of each state and action it wants " + count(schedule.support) + " for the support, " +
         count(schedule.recurrent) + " for the gain and " + count(schedule.transient) +
         " for the way there\n(with beta = " + format_number(schedule.beta) + " and a value bound of " +
         format_number(schedule.value_bound, 4) + ").\n";
}

std::string stage_heading(const Answer& answer, Position focus) {
  const std::string& remaining = answer.plan.automaton[focus.situation.task].remaining;
  constexpr std::array<const char*, 3> modes = {"On the way", "Settled", "On a lap"};
  const std::string state = remaining.empty() ? "in automaton state " + std::to_string(index_of(focus.situation.task))
                            : remaining == "true" ? "with nothing left to do"
                                                  : "with this left to do: " + printable(remaining);
  return std::string(modes[index_of(focus.mode)]) + ", " + state + "\n";
}

std::string map_with_arrows(const Answer& answer, const GridLegend& legend, Position focus) {
  const Grid& grid = legend.grid();
  const auto slice = slice_through(answer, focus.situation.world);
  const std::vector<Index> movers = legend.mover_cells(legend[focus.situation.world]);
  std::string text;
  for (const Index cell : grid.cells()) {
    const Tile& tile = grid.tile_at(cell);
    const bool has_mover = std::find(movers.begin(), movers.end(), cell) != movers.end();
    const std::optional<WorldState> state = slice[cell];
    const auto action = state && !tile.trap ? shown_action(answer, *state, focus) : std::nullopt;
    const std::string symbol = has_mover ? "@" : printable(tile.symbol);
    const std::string mark = action ? arrows[index_of(legend.direction_of(*action))] : tile.wall ? symbol : " ";
    text += (cell % grid.columns == 0 ? "  " : " ") + (symbol == "." && action ? " " : symbol) + mark;
    if (cell % grid.columns + 1 == grid.columns) text = text.substr(0, text.find_last_not_of(' ') + 1) + "\n";
  }
  return text;
}

std::string action_table(const Answer& answer, Position focus) {
  const Legend& legend = *answer.built.legend;
  std::string text;
  Index rows = 0;
  for (const Index number : indices(answer.built.world.outline.state_count())) {
    const WorldState state{number};
    const auto action = shown_action(answer, state, focus);
    if (!action || ++rows > most_table_rows) continue;
    text +=
        "  " + padded(printable(legend.state_name(state)), 16) + printable(legend.action_name(state, *action)) + "\n";
  }
  return rows > most_table_rows ? text + "  and " + format_count(rows - most_table_rows) + " more states\n" : text;
}

std::string policy_text(const Answer& answer, const Limits& limits, Progress& progress) {
  if (!answer.plan.optimum.costs)
    return answer.plan.optimum.probability_error == 0 ? "\nNo policy can satisfy this task in this world.\n" : "";
  const GridLegend* legend = grid_of(answer);
  if (legend != nullptr && std::max(legend->grid().rows, legend->grid().columns) > widest_map)
    return "\nThe map is too large to print.\n";
  const std::vector<Position> stages = stages_of(answer, limits, progress);
  std::string text;
  for (std::size_t stage = 0; stage < std::min(stages.size(), most_stages); ++stage) {
    text += "\n" + stage_heading(answer, stages[stage]);
    text += legend != nullptr ? map_with_arrows(answer, *legend, stages[stage]) : action_table(answer, stages[stage]);
  }
  if (stages.size() > most_stages)
    text += "\nand " + format_count(static_cast<double>(stages.size() - most_stages)) + " more stages\n";
  if (legend == nullptr || stages.empty()) return text;
  return text +
         "\nArrows are moves and • stays. A cell with neither is hopeless, a trap, or cannot occur at that stage.\n" +
         (legend->grid().movers.empty() ? "" : "@ is a mover. The arrows are for the movers standing there.\n");
}

}  // namespace

std::string write_text_report(const Scenario& scenario, const Answer& answer, const Limits& limits,
                              Progress& progress) {
  std::string text = scenario.title.empty() ? "" : printable(scenario.title) + "\n";
  text += "Task, as read: " + printable(fully_bracketed(answer.task)) + "\n";
  text += "In words: " + printable(in_english(answer.task)) + "\n";
  text += "States: " + format_count(answer.built.world.outline.state_count()) + " in the world, " +
          format_count(count_of(answer.plan.automaton.states)) + " in the automaton, " +
          format_count(answer.plan.product_states) + " in their product\n\n" + figures(scenario, answer);
  if (answer.learning) text += "\n" + schedule_text(answer.learning->learned);
  return text + policy_text(answer, limits, progress);
}

}  // namespace lcp
