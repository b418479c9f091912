#include "formats/policy/values_file.hpp"

#include "explain/prospects.hpp"
#include "formats/policy/policy_file.hpp"
#include "support/text.hpp"

namespace lcp {

std::string write_values_csv(const Answer& answer, const Limits& /*limits*/, Progress& progress) {
  if (!answer.dynamics_are_true)
    throw InputError({"This world has no table of probabilities, so its optimum is not known.", {"world"}});
  const WorldInfo& info = *answer.built.info;
  const Solution solution = answer.solution();
  const std::vector<std::string> variables = info.variables();
  std::string csv = csv_of_state({variables.begin(), variables.end()}) + "automaton_state,probability,cost\n";
  for (const ProductState state : answer.plan.policy.states.with_aliases()) {
    if (state.automaton == AutomatonState::violated) continue;
    const auto [chance, cost] = prospect_of(solution, state).value();
    csv += csv_of_state(info.values(state.world)) + std::to_string(index_of(state.automaton)) + "," +
           format_exactly(chance) + "," + (cost ? format_exactly(*cost) : "") + "\n";
    progress.advance(100);
  }
  return csv;
}

}  // namespace lcp
