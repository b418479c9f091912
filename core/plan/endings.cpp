#include "plan/endings.hpp"

#include <optional>

#include "plan/total_cost.hpp"

namespace lcp {
namespace {

/// Expected gains within this share of each other count as equal.
constexpr double expected_gain_tie = 1e-9;

struct WayOn {
  Estimates cost;
  Strategy strategy;  ///< `none` where it settles.
};

/// The cheapest way from each finished state to one that settles. Either function gives nothing to forbid that move.
template <class StepCost, class SettlingCost>
WayOn cheapest_way_on(const Product& product, StepCost step_cost, SettlingCost settling_cost, Progress& progress) {
  const Mdp& mdp = product.mdp;
  DerivedMdp finished;
  for (const Index state : mdp.states()) {
    if (product.finished[state]) {
      const std::optional<double> settling = settling_cost(state);
      if (settling) {
        finished.mdp.add_transition(Product::violated, 1);  // Any terminal state would do.
        finished.end_choice(*settling, none);
      }
      for (const Index choice : mdp.choices(state)) {
        const std::optional<double> cost = settling == 0.0 ? std::nullopt : step_cost(state, choice);
        if (!cost) continue;
        for (const Index transition : mdp.transitions(choice))
          finished.mdp.add_transition(mdp.target[transition], mdp.probability[transition]);
        finished.end_choice(*cost, choice);
      }
    }
    finished.mdp.end_state();
  }
  TotalCost best = optimise_total_cost(finished.mdp, Aim::minimise, progress);
  return {std::move(best.optimum), finished.original(std::move(best.strategy))};
}

}  // namespace

Endings find_endings(const Product& product, const EndComponents& accepting, const Estimates& gains,
                     Progress& progress) {
  const Mdp& mdp = product.mdp;
  Endings endings{accepting.member_mask(), 0, {}, 0, {}};
  if (accepting.size() == 0) return endings;
  const auto [least, most] = std::minmax_element(gains.value.begin(), gains.value.end());
  endings.least_gain = *least;
  endings.error = *std::max_element(gains.error.begin(), gains.error.end());
  const auto extra_if_settled = [&](Index state) -> std::optional<double> {
    if (!accepting.contains(state)) return std::nullopt;
    return gains.value[accepting.states.of[state]] - endings.least_gain;
  };
  if (*least < *most) {
    for (const Index state : mdp.states()) endings.extra_gain.push_back(extra_if_settled(state).value_or(0));
  }

  bool all_settle_at_once = true;
  for (const Index state : product.situation_states()) {
    if (!product.finished[state]) continue;
    endings.possible[state] = true;
    all_settle_at_once = all_settle_at_once && extra_if_settled(state) == 0.0;
  }
  if (all_settle_at_once) return endings;

  // First the least expected gain, whatever the way there costs, and then the cheapest way that keeps to it.
  Mask keeps(mdp.choice_count(), true);
  Mask may_settle = accepting.member_mask();
  if (!endings.extra_gain.empty()) {
    const WayOn thriftiest = cheapest_way_on(
        product, [](Index, Index) { return std::optional(0.0); }, extra_if_settled, progress);
    const Values& extra = thriftiest.cost.value;
    endings.error += *std::max_element(thriftiest.cost.error.begin(), thriftiest.cost.error.end());
    for (const Index state : mdp.states()) {
      if (!product.finished[state]) continue;
      const double tie = expected_gain_tie * extra[state];
      const Index best = thriftiest.strategy[state];
      may_settle[state] = may_settle[state] && (best == none || endings.extra_gain[state] <= extra[state] + tie);
      endings.extra_gain[state] = extra[state];
      for (const Index choice : mdp.choices(state))
        keeps[choice] = choice == best || expected_change(mdp, state, choice, extra) <= tie;
    }
  }
  endings.onward =
      cheapest_way_on(
          product, [&](Index, Index choice) { return keeps[choice] ? std::optional(mdp.cost[choice]) : std::nullopt; },
          [&](Index state) { return may_settle[state] ? std::optional(0.0) : std::nullopt; }, progress)
          .strategy;
  return endings;
}

}  // namespace lcp
