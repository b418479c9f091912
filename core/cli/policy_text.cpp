#include "cli/policy_text.hpp"

#include <array>

#include "explain/view.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

constexpr std::size_t most_stages = 8;
constexpr Index most_table_rows = 30;
constexpr Index widest_map = 80;

std::string stage_heading(const Answer& answer, Configuration focus) {
  const std::string& remaining = answer.policys_automaton()[focus.product_state.automaton].remaining;
  constexpr std::array<const char*, 3> modes = {"On the way", "Settled", "On a lap"};
  const std::string state = remaining.empty()
                                ? "in automaton state " + std::to_string(index_of(focus.product_state.automaton))
                            : remaining == "true" ? "with nothing left to do"
                                                  : "with this left to do: " + printable(remaining);
  return std::string(modes[index_of(focus.mode)]) + ", " + state + "\n";
}

std::string action_table(const Answer& answer, Configuration focus) {
  const WorldInfo& info = *answer.built.info;
  std::vector<std::vector<std::string>> shown;
  Index rows = 0;
  for (const Index number : indices(answer.built.world.space.state_count())) {
    const WorldState state{number};
    const auto action = shown_action(answer.solution(), state, focus);
    if (action && ++rows <= most_table_rows)
      shown.push_back({printable(info.state_name(state)), printable(info.action_name(state, *action))});
  }
  return aligned(shown) +
         (rows > most_table_rows ? "  and " + format_count(rows - most_table_rows) + " more states\n" : "");
}

}  // namespace

std::string policy_text(const Answer& answer, const Limits& limits, Progress& progress) {
  const Solution solution = answer.solution();
  const StateSpace& space = answer.built.world.space;
  const std::unique_ptr<TextMap> map = answer.built.info->text_map();
  const bool is_too_large = map && !map->fits(widest_map);
  const auto stage_text = [&](Configuration focus) {
    const auto action_in = [&](WorldState state) { return shown_action(solution, state, focus); };
    return "\n" + stage_heading(answer, focus) +
           (map ? map->draw(space, focus.product_state.world, action_in) : action_table(answer, focus));
  };
  // The runs of a continuous system do not follow its bins' transitions, so only the first stage is known.
  if (answer.built.info->continuous_dynamics() != nullptr) {
    const Configuration start = answer.controller().start(space.initial[0].state);
    return is_too_large || start.violated() ? "" : stage_text(start);
  }
  if (answer.dynamics_are_true && !answer.plan.optimum.costs)
    return answer.plan.optimum.probability_error == 0 ? "\nNo policy can satisfy this task in this world.\n" : "";
  if (is_too_large) return "\nThe map is too large to print.\n";
  const std::vector<Configuration> stages = stages_of(solution, limits, progress);
  std::string text;
  for (std::size_t stage = 0; stage < std::min(stages.size(), most_stages); ++stage) text += stage_text(stages[stage]);
  if (stages.size() > most_stages)
    text += "\nand " + format_count(static_cast<double>(stages.size() - most_stages)) + " more stages\n";
  return map && !stages.empty() ? text + "\n" + map->key() : text;
}

}  // namespace lcp
