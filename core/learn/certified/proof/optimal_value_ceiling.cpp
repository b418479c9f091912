#include "learn/certified/proof/optimal_value_ceiling.hpp"

#include "learn/certified/proof/interval_iteration.hpp"

namespace lcp {
namespace {

/// The sum of beta^-k for k from 1 to `states`: no strategy without memory that can leave so many states needs more
/// steps for it on average.
double slowest_passage(double beta, double states) {
  if (beta >= 1 || states == 0) return states;
  if (beta == 0) return infinity;
  double steps = 0;
  for (std::uint64_t state = 0; static_cast<double>(state) < states && steps < infinity; ++state)
    steps = (steps + 1) / beta;
  return steps;
}

}  // namespace

// Some policy attains p* by crossing each end component to one exit, and by settling in the first accepting one. This
// is the most that any policy of that kind can cost.
double optimal_value_ceiling(const IntervalMdp& model, const EndComponents& proved,
                             const MaxProbabilityBounds& probability, PassageLimits limits, const BoundOptions& options,
                             Progress& progress) {
  constexpr double largest_summable = 1e200;
  constexpr double change_per_cost = 1e-12;  // At which sweeps stop.
  const double ending = options.lambda * options.largest_cost;
  const auto cost_of_passage = [&](double states) {
    return options.largest_cost == 0 ? 0 : options.largest_cost * slowest_passage(limits.beta, states);
  };
  const double whatever_happens = options.knows_all_states ? cost_of_passage(limits.product_states) + ending : infinity;
  const EndComponents mecs = maximal_end_components(model.mdp, Mask(model.mdp.choice_count(), true), progress);
  const auto cost_of = [&](Index state, Index choice) -> std::optional<double> {
    if (proved.contains(state) || probability.upper.values[state] == 0 || !probability.unrefuted[choice])
      return std::nullopt;
    if (mecs.stays[choice]) return 0;
    const double crossing =
        mecs.contains(state) ? cost_of_passage(count_of(mecs.states.members[mecs.states.of[state]]) - 1) : 0;
    return model.mdp.cost[choice] + crossing;
  };
  IntervalSolution dearest =
      merging_free_cycles(select_choices(model, cost_of, never_stops), Values(model.mdp.state_count(), 0), progress);
  Mask starts(model.mdp.state_count(), false);
  for (const auto start : dearest.model.initial) starts[start.state] = true;
  const bool overflows = dearest.model.mdp.cost.most() > largest_summable;
  if (overflows || reachable_from(MdpGraph{dearest.model.mdp}, starts)[model.unseen()]) return whatever_happens;
  tighten(dearest,
          {.agent = Objective::maximise,
           .nature = Objective::maximise,
           .bound = Bound::lower,
           .tolerance = change_per_cost * options.largest_cost},
          progress);
  const Values most = bound_from_above(std::move(dearest), options.epsilon_value, progress);
  return std::min(whatever_happens, model.at_start(most, Bound::upper) + ending);
}

}  // namespace lcp
