#include "learn/certified/proof/optimal_value.hpp"

#include "learn/certified/proof/interval_iteration.hpp"

namespace lcp {

// V* is the total of each step's cost times p* there, plus lambda g where the run settles. If p* is 1 at the start, it
// is in every state that an optimal policy meets, and all weights are 1.
OptimalValueBound bound_optimal_value(const Product& product, const IntervalMdp& model, const EndComponents& possible,
                                      const MaxProbabilityBounds& probability, const BoundOptions& options,
                                      Progress& progress) {
  const Mdp& mdp = model.mdp;
  OptimalValueBound bound;
  Values least_gain(possible.size(), options.least_cost);
  bound.gains.resize(possible.size());
  for (const Index component : indices(possible.size())) {
    if (options.gain_is_fixed() || component == possible.states.of[model.unseen()]) continue;
    bound.gains[component] =
        bound_gain(model, possible,
                   {.component = component, .bound = Bound::lower, .precision = options.gain_precision()}, progress);
    least_gain[component] = std::max(options.least_cost, bound.gains[component]->gain);
  }

  const auto weight = [&](Index state) { return probability.starts_almost_sure ? 1 : probability.lower.values[state]; };
  const auto step_cost = [&](Index state, Index choice) {
    const bool may_be_optimal = probability.starts_almost_sure ? probability.may_stay_almost_sure[choice]
                                                               : weight(state) > 0 && probability.unrefuted[choice];
    return only_if(may_be_optimal, product.finished[state] ? 0 : weight(state) * mdp.cost[choice]);
  };
  const auto settling_cost = [&](Index state) -> std::optional<double> {
    if (!possible.contains(state) || state == model.unseen()) return std::nullopt;
    return weight(state) * options.lambda * least_gain[possible.states.of[state]];
  };

  // Every successful run pays some gain, so the sweeps may start there.
  const bool all_supports_known = std::find(mdp.target.begin(), mdp.target.end(), model.unseen()) == mdp.target.end();
  const double least_of_all = all_supports_known && !least_gain.empty()
                                  ? *std::min_element(least_gain.begin(), least_gain.end())
                                  : options.least_cost;
  Values values(mdp.state_count(), 0);
  for (Index state = 1; state < mdp.state_count(); ++state)
    values[state] = weight(state) * options.lambda * least_of_all;
  bound.lower = merging_free_cycles(select_choices(model, step_cost, settling_cost), std::move(values), progress);
  tighten(bound.lower,
          {.agent = Objective::minimise,
           .nature = Objective::minimise,
           .bound = Bound::lower,
           .tolerance = options.optimal_value_change()},
          progress);
  return bound;
}

}  // namespace lcp
