#include "cli/policy_text.hpp"

#include <array>

#include "explain/view.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

constexpr std::size_t most_stages = 8;
constexpr Index most_table_rows = 30;
constexpr Index widest_map = 80;
constexpr std::array<const char*, 5> arrows = {"•", "↑", "↓", "←", "→"};

std::string stage_heading(const Answer& answer, Configuration focus) {
  const std::string& remaining = answer.policys_automaton()[focus.product_state.automaton].remaining;
  constexpr std::array<const char*, 3> modes = {"On the way", "Settled", "On a lap"};
  const std::string state = remaining.empty()
                                ? "in automaton state " + std::to_string(index_of(focus.product_state.automaton))
                            : remaining == "true" ? "with nothing left to do"
                                                  : "with this left to do: " + printable(remaining);
  return std::string(modes[index_of(focus.mode)]) + ", " + state + "\n";
}

std::string map_with_arrows(const Answer& answer, const GridInfo& info, Configuration focus) {
  const Grid& grid = info.grid();
  const auto slice = slice_through(answer, focus.product_state.world);
  const std::vector<Index> movers = info.mover_cells(info[focus.product_state.world]);
  std::string text;
  for (const Index cell : grid.cells()) {
    const Tile& tile = grid.tile_at(cell);
    const bool has_mover = std::find(movers.begin(), movers.end(), cell) != movers.end();
    const std::optional<WorldState> state = slice[cell];
    const auto action = state && !tile.trap ? shown_action(answer, *state, focus) : std::nullopt;
    const std::string symbol = has_mover ? "@" : printable(tile.symbol);
    const std::string mark = action ? arrows[index_of(info.direction_of(*action))] : tile.wall ? symbol : " ";
    text += (cell % grid.columns == 0 ? "  " : " ") + (symbol == "." && action ? " " : symbol) + mark;
    if (cell % grid.columns + 1 == grid.columns) text = text.substr(0, text.find_last_not_of(' ') + 1) + "\n";
  }
  return text;
}

std::string action_table(const Answer& answer, Configuration focus) {
  const WorldInfo& info = *answer.built.info;
  std::vector<std::vector<std::string>> shown;
  Index rows = 0;
  for (const Index number : indices(answer.built.world.space.state_count())) {
    const WorldState state{number};
    const auto action = shown_action(answer, state, focus);
    if (action && ++rows <= most_table_rows)
      shown.push_back({printable(info.state_name(state)), printable(info.action_name(state, *action))});
  }
  return aligned(shown) +
         (rows > most_table_rows ? "  and " + format_count(rows - most_table_rows) + " more states\n" : "");
}

/// Position runs along, and velocity upwards.
std::string car_chart(const Answer& answer, const MountainCar& bins, Configuration focus) {
  std::string text;
  for (Index velocity = bins.velocity_bins; velocity-- > 0;) {
    text += "  ";
    for (const Index configuration : indices(bins.position_bins)) {
      const auto action = shown_action(answer, WorldState{velocity * bins.position_bins + configuration}, focus);
      text += action ? std::array{"←", "•", "→"}[index_of(*action)] : " ";
    }
    text += velocity == bins.velocity_bins / 2 ? "  velocity 0; position runs to the right\n" : "\n";
  }
  return text;
}

}  // namespace

std::string policy_text(const Answer& answer, const Limits& limits, Progress& progress) {
  if (const auto* car = dynamic_cast<const CarInfo*>(answer.built.info.get())) {
    const Configuration start = answer.controller().start(answer.built.world.space.initial[0].state);
    return car->bins().position_bins > widest_map || start.violated()
               ? ""
               : "\n" + stage_heading(answer, start) + car_chart(answer, car->bins(), start);
  }
  if (answer.dynamics_are_true && !answer.plan.optimum.costs)
    return answer.plan.optimum.probability_error == 0 ? "\nNo policy can satisfy this task in this world.\n" : "";
  const GridInfo* info = grid_of(answer);
  if (info != nullptr && std::max(info->grid().rows, info->grid().columns) > widest_map)
    return "\nThe map is too large to print.\n";
  const std::vector<Configuration> stages = stages_of(answer, limits, progress);
  std::string text;
  for (std::size_t stage = 0; stage < std::min(stages.size(), most_stages); ++stage) {
    text += "\n" + stage_heading(answer, stages[stage]);
    text += info != nullptr ? map_with_arrows(answer, *info, stages[stage]) : action_table(answer, stages[stage]);
  }
  if (stages.size() > most_stages)
    text += "\nand " + format_count(static_cast<double>(stages.size() - most_stages)) + " more stages\n";
  if (info == nullptr || stages.empty()) return text;
  return text +
         "\nArrows are moves and • stays. A cell with neither is hopeless, a trap, or cannot occur at that stage.\n" +
         (info->grid().movers.empty() ? "" : "@ is a mover. The arrows are for the movers standing there.\n");
}

}  // namespace lcp
