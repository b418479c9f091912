#include "learn/certified/proof/policy_probability.hpp"

#include <utility>

#include "learn/certified/proof/interval_iteration.hpp"

namespace lcp {

bool IntervalChain::succeeds_almost_surely() const {
  return std::none_of(model.initial.begin(), model.initial.end(),
                      [&](const auto& start) { return bottom_sccs.can_fail[start.state]; });
}

// A random choice among actions becomes one box with each action's share of the bounds, which holds all their mixtures.
IntervalChain induce_interval_chain(const World& estimate, const Automaton& automaton, const Policy& policy,
                                    const Confidence& confidence, const BoundOptions& options, const Limits& limits,
                                    Progress& progress) {
  const StateSpace& space = estimate.space;
  const Controller controller(policy, automaton, space);
  IntervalChain chain;
  chain.estimated = induce_chain(estimate, controller, limits, progress);
  const Mdp& seen = chain.estimated.mdp;
  const Index unseen = seen.state_count();
  IntervalMdp& model = chain.model;
  chain.finished = Mask(unseen + 1);
  Mask can_accept(unseen + 1, false);

  model.mdp.end_state();
  for (Index state = 1; state < unseen; ++state) {
    const Configuration here = chain.estimated.configuration[state];
    const bool finished = automaton[here.product_state.automaton].finished;
    chain.finished[state] = finished;
    can_accept[state] = finished || chain.estimated.can_accept[state];
    const Index choice = seen.first_choice[state];
    Index transition = seen.first_transition[choice];
    for (const Move& move : controller.moves(here)) {
      const Index pair = space.pair(space.representative(here.product_state.world), move.action);
      const Confidence::Row& row = confidence[pair];
      for (const Confidence::Successor& successor : row.seen) {
        const auto [lower, upper] = successor.probability;
        model.add_transition(seen.target[transition++], {move.probability * lower, move.probability * upper});
      }
      if (confidence.has_known_support(pair)) continue;
      // After a finished task, where a step leads can change the gain and nothing else.
      model.add_transition(finished ? state : unseen, {0, move.probability * row.unseen});
      if (!finished || !options.gain_is_fixed()) chain.unknown_supports.push_back({state, pair, move.probability});
    }
    model.end_choice(seen.cost[choice], choice);
    model.mdp.end_state();
  }
  model.mdp.end_state();
  model.set_starts(chain.estimated.initial, confidence.start());
  chain.bottom_sccs = analyse_bottom_sccs({model.mdp}, SccOrder(MdpGraph{model.mdp}), can_accept);
  return chain;
}

IntervalSolution bound_final_reward(const IntervalMdp& chain, Values rewards, Bound bound, Progress& progress) {
  constexpr double change_per_reward = 1e-9;  // At which sweeps stop.
  Mask ends;
  for (const double reward : rewards) ends.push_back(reward != 0);
  const Mask can_end = reachable_from(reversed(MdpGraph{chain.mdp}), ends);
  const auto is_open = [&](Index state) { return can_end[state] && !ends[state]; };
  const double largest = *std::max_element(rewards.begin(), rewards.end());
  for (const Index state : chain.mdp.states()) {
    if (bound == Bound::upper && is_open(state)) rewards[state] = largest;
  }
  const auto free_if_open = [&](Index state, Index /*choice*/) { return only_if(is_open(state), 0); };
  IntervalSolution solution = unmerged(select_choices(chain, free_if_open, never_stops), std::move(rewards));
  tighten(solution,
          {.agent = towards(bound), .nature = towards(bound), .bound = bound, .tolerance = change_per_reward * largest},
          progress);
  return solution;
}

PolicyProbabilityBounds bound_policy_probability(const IntervalChain& chain, Progress& progress) {
  Values succeeds(chain.model.mdp.state_count());
  for (const Index state : indices_of(succeeds)) succeeds[state] = chain.bottom_sccs.can_fail[state] ? 0 : 1;
  Values may_succeed = succeeds;
  may_succeed[chain.model.unseen()] = 1;
  return {.lower = bound_final_reward(chain.model, std::move(succeeds), Bound::lower, progress),
          .upper = bound_final_reward(chain.model, std::move(may_succeed), Bound::upper, progress)};
}

}  // namespace lcp
