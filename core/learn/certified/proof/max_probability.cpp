#include "learn/certified/proof/max_probability.hpp"

#include "learn/certified/proof/interval_iteration.hpp"
#include "model/qualitative_reachability.hpp"

namespace lcp {

MaxProbabilityBounds bound_max_probability(const Product& product, const IntervalMdp& model,
                                           const EndComponents& proved, const BoundOptions& options,
                                           Tightness tightness, Progress& progress) {
  const Mdp& mdp = model.mdp;
  // The states that are `positive` and not `at_one` start at 0 for a lower bound, and at 1 for an upper.
  const auto sweep_to = [&](Bound bound, const Mask& at_one, const Mask& positive) {
    const Mask& ones = bound == Bound::lower ? at_one : positive;
    const auto free_if_open = [&](Index state, Index /*choice*/) {
      return only_if(positive[state] && !at_one[state], 0);
    };
    IntervalSolution solution =
        merging_free_cycles(select_choices(model, free_if_open, never_stops), indicator(ones), progress);
    tighten(solution,
            {.agent = Objective::maximise,
             .nature = towards(bound),
             .bound = bound,
             .tolerance = options.probability_change()},
            progress);
    return solution;
  };
  MaxProbabilityBounds bounds;

  // From below, a run wins in a proved component or with its task finished.
  Mask won = proved.member_mask();
  for (const Index state : product.mdp.states()) won[state] = won[state] || product.finished[state];
  bounds.almost_sure = qualitative_reachability(mdp, won).almost_sure;
  bounds.starts_almost_sure = std::all_of(model.initial.begin(), model.initial.end(),
                                          [&](const auto& start) { return bounds.almost_sure[start.state]; });
  const bool needs_sweeps = tightness == Tightness::everywhere || !bounds.starts_almost_sure;
  const Mask can_win = needs_sweeps ? reachable_from(reversed(MdpGraph{mdp}), bounds.almost_sure) : bounds.almost_sure;
  bounds.lower = sweep_to(Bound::lower, bounds.almost_sure, can_win);

  // From above, it wins in the unseen state too.
  Mask at_one = bounds.almost_sure;
  won[model.unseen()] = at_one[model.unseen()] = true;
  const QualitativeReachability at_best = qualitative_reachability(mdp, won);
  bounds.upper = sweep_to(Bound::upper, needs_sweeps ? at_one : at_best.possible, at_best.possible);

  constexpr double roundoff = 1e-11;  // In a choice's favour.
  const BoxExpectation optimistic(mdp, model.boxes, Objective::maximise);
  for (const Index state : mdp.states()) {
    const bool must_stay = bounds.starts_almost_sure ? at_best.almost_sure[state] : bounds.almost_sure[state];
    for (const Index choice : mdp.choices(state)) {
      const bool may_stay = mdp.all_targets(choice, [&](Index next) { return at_best.almost_sure[next]; });
      bounds.may_stay_almost_sure.push_back(may_stay);
      bounds.unrefuted.push_back(
          must_stay ? may_stay : optimistic(choice, bounds.upper.values) + roundoff >= bounds.lower.values[state]);
    }
  }
  return bounds;
}

}  // namespace lcp
