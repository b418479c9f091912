#include "worlds/prism/exploration/initial_states.hpp"

#include <algorithm>

#include "model/world.hpp"
#include "support/text.hpp"

namespace lcp::prism {
namespace {

/// Backtracking: each conjunct is tested as soon as its variables have values.
void add_satisfying_states(const Model& model, const Guard& condition, const Limits& limits, const Packing& packing,
                           PackedStates& states) {
  const Code& code = model.scope.code();
  std::vector<Variable> ranges = model.variables;
  for (const Bounds& bounds : condition.bounds) {
    Variable& range = ranges[bounds.variable];
    range.least = std::max(range.least, bounds.least);
    range.most = std::min(range.most, bounds.most);
    if (range.least > range.most) return;
  }
  std::vector<std::vector<Term>> due(ranges.size() + 1);
  for (const Term conjunct : condition.others) due[code.variables_needed(conjunct)].push_back(conjunct);

  Valuation values(ranges.size());
  // The search is refused once it has taken about as long as exploring the most states allowed would.
  constexpr double base_work = 1e6;
  constexpr double work_per_state = 30;
  double work_left = base_work + work_per_state * static_cast<double>(limits.states);
  std::size_t assigned = 0;
  while (true) {
    const bool holds = std::all_of(due[assigned].begin(), due[assigned].end(), [&](Term conjunct) {
      work_left -= code.work(conjunct);
      return code.evaluate(conjunct, values) != 0;
    });
    if (--work_left < 0) {
      throw LimitError(
          {"Finding the initial states takes too many tries. Bound the variables with conjuncts such as x<5. "
           "On the command line, --max-states raises the limit.",
           model.source.place_of(condition.span)});
    }
    if (holds && assigned < ranges.size()) {
      values[assigned] = ranges[assigned].least;
      ++assigned;
      continue;
    }
    if (holds && states.number(packing.packed(values).data()) >= limits.states) refuse_states("The world", limits);
    while (assigned > 0 && values[assigned - 1] == ranges[assigned - 1].most) --assigned;
    if (assigned == 0) return;
    ++values[assigned - 1];
  }
}

}  // namespace

void add_initial_states(const Model& model, const Limits& limits, const Packing& packing, PackedStates& states) {
  if (!model.initial) {
    Valuation values;
    for (const Variable& variable : model.variables) values.push_back(variable.initial);
    states.number(packing.packed(values).data());
    return;
  }
  try {
    add_satisfying_states(model, *model.initial, limits, packing, states);
  } catch (const Fault& fault) {
    model.source.fail(model.initial->span, fault.message + std::string("."));
  }
  if (states.size() == 0)
    model.source.fail(model.initial->span, "No state satisfies this, so there is no initial state.");
}

}  // namespace lcp::prism
