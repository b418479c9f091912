#include "plan/terminal_gains.hpp"

#include <optional>

#include "solve/total_cost.hpp"

namespace lcp {
namespace {

/// Expected gains within this share of each other count as equal.
constexpr double expected_gain_tie = 1e-9;

struct Continuation {
  Estimates cost;
  Strategy strategy;  ///< `none` where it settles.
};

/// The cheapest way from each finished state to one that settles. Either function gives nothing to forbid that move.
template <class StepCost, class SettlingCost>
Continuation cheapest_continuation(const Product& product, StepCost step_cost, SettlingCost settling_cost,
                                   Progress& progress) {
  const Mdp& mdp = product.mdp;
  const MdpView finished{mdp, product.finished, [&](Index state, ChoiceList& choices) {
                           const std::optional<double> settling = settling_cost(state);
                           if (settling) choices.add_ending(*settling, none);
                           if (settling == 0.0) return;
                           for (const Index choice : mdp.choices(state)) {
                             if (const std::optional<double> cost = step_cost(state, choice))
                               choices.copy_choice(mdp, choice, *cost);
                           }
                         }};
  TotalCost best = optimise_total_cost(finished, product.sccs, Objective::minimise, progress);
  return {std::move(best.optimum), std::move(best.strategy)};
}

}  // namespace

TerminalGains find_terminal_gains(const Product& product, const EndComponents& accepting, const Estimates& gains,
                                  Progress& progress) {
  const Mdp& mdp = product.mdp;
  TerminalGains terminal{accepting.member_mask(), 0, {}, 0, {}};
  if (accepting.size() == 0) return terminal;
  const auto [least, most] = std::minmax_element(gains.value.begin(), gains.value.end());
  terminal.least_gain = *least;
  terminal.error = *std::max_element(gains.error.begin(), gains.error.end());
  const auto extra_if_settled = [&](Index state) -> std::optional<double> {
    if (!accepting.contains(state)) return std::nullopt;
    return gains.value[accepting.states.of[state]] - terminal.least_gain;
  };
  if (*least < *most) {
    for (const Index state : mdp.states()) terminal.extra_gain.push_back(extra_if_settled(state).value_or(0));
  }

  bool all_settle_at_once = true;
  for (const Index state : product.decision_states()) {
    if (!product.finished[state]) continue;
    terminal.possible[state] = true;
    all_settle_at_once = all_settle_at_once && extra_if_settled(state) == 0.0;
  }
  if (all_settle_at_once) return terminal;

  // First the least expected gain, whatever the way there costs, and then the cheapest way that keeps to it.
  Mask preserving(mdp.choice_count(), true);
  Mask may_settle = accepting.member_mask();
  if (!terminal.extra_gain.empty()) {
    const Continuation least_extra = cheapest_continuation(
        product, [](Index, Index) { return std::optional(0.0); }, extra_if_settled, progress);
    const Values& extra = least_extra.cost.value;
    terminal.error += *std::max_element(least_extra.cost.error.begin(), least_extra.cost.error.end());
    for (const Index state : mdp.states()) {
      if (!product.finished[state]) continue;
      const double tie = expected_gain_tie * extra[state];
      const Index best = least_extra.strategy[state];
      may_settle[state] = may_settle[state] && (best == none || terminal.extra_gain[state] <= extra[state] + tie);
      terminal.extra_gain[state] = extra[state];
      for (const Index choice : mdp.choices(state))
        preserving[choice] = choice == best || expected_change(mdp, state, choice, extra) <= tie;
    }
  }
  terminal.onward =
      cheapest_continuation(
          product,
          [&](Index, Index choice) { return preserving[choice] ? std::optional(mdp.cost[choice]) : std::nullopt; },
          [&](Index state) { return may_settle[state] ? std::optional(0.0) : std::nullopt; }, progress)
          .strategy;
  return terminal;
}

}  // namespace lcp
