#include "learn/certified/proof/policy_bounds.hpp"

#include "learn/certified/proof/interval_iteration.hpp"

namespace lcp {

PolicyBounds::PolicyBounds(const World& estimate, const Automaton& automaton, const Policy& policy,
                           const Confidence& confidence, const OptimumBounds& optimum, const BoundOptions& options,
                           const Limits& limits, Progress& progress)
    : options_(options), progress_(progress) {
  const Controller controller(policy, automaton, estimate.space);
  const InducedChain chain = induce_chain(estimate, controller, limits, progress);
  Mask can_accept;
  for (const Index state : chain.mdp.states()) {
    finished_.push_back(state != InducedChain::violated &&
                        automaton[chain.configuration[state].product_state.automaton].finished);
    can_accept.push_back(chain.can_accept[state] || finished_.back());
  }
  add_intervals(chain, estimate.space, controller, confidence);
  const Values& frequencies = chain.mdp.probability;
  as_seen_ = unmerged({chain.mdp, {frequencies, frequencies}, {}, chain.initial}, Values(chain.mdp.state_count(), 0));
  // To the graph analysis, the unseen state is one more way to fail.
  finished_.push_back(false);
  can_accept.push_back(false);
  bottom_sccs_ = analyse_bottom_sccs({model_.mdp}, can_accept);

  Values succeeds(model_.mdp.state_count(), 0);
  for (const Index state : model_.mdp.states()) succeeds[state] = bottom_sccs_.can_fail[state] ? 0 : 1;
  least_chance_ = outcome(succeeds, 0, Objective::minimise);
  most_chance_ = outcome(succeeds, 1, Objective::maximise);
  if (!unsettled_.empty()) return;

  const auto confinement = [&](const MecMap& components) {
    std::vector<Index> component_of(model_.mdp.state_count(), none);
    for (Index state = 1; state < model_.unseen(); ++state)
      component_of[state] = components(chain.configuration[state].product_state);
    return std::pair(confined_to_part(MdpGraph{model_.mdp}, component_of), component_of);
  };
  const Mask proved = confinement(optimum.proved_components()).first;
  value_ = {bound_value(Objective::minimise, confinement(optimum.possible_components()).first),
            bound_value(Objective::maximise, proved)};

  const auto [believed, believed_component] = confinement(believed_mecs(policy));
  for (const Index state : model_.mdp.states())
    unproved_component_.push_back(believed[state] && !proved[state] ? believed_component[state] : none);
}

// A random choice among actions becomes one box with each action's share of the bounds, which holds all their mixtures.
void PolicyBounds::add_intervals(const InducedChain& chain, const StateSpace& space, const Controller& controller,
                                 const Confidence& confidence) {
  model_.initial = chain.initial;
  model_.mdp.end_state();
  for (Index state = 1; state < chain.mdp.state_count(); ++state) {
    const Configuration here = chain.configuration[state];
    const Index choice = chain.mdp.first_choice[state];
    Index transition = chain.mdp.first_transition[choice];
    Weighted<Index> least_known{none, -1};
    for (const Move& move : controller.moves(here)) {
      const Index pair = space.pair(space.representative(here.product_state.world), move.action);
      const Confidence::Row& row = confidence[pair];
      for (const Interval seen : row.seen)
        model_.add_transition(chain.mdp.target[transition++],
                              {move.probability * seen.lower, move.probability * seen.upper});
      if (row.unseen > 0) {
        // After a finished task, where a step leads can change the gain and nothing else.
        model_.add_transition(finished_[state] ? state : chain.mdp.state_count(), {0, move.probability * row.unseen});
        if (!finished_[state] || !options_.gain_is_fixed()) unsettled_.push_back({state, pair, move.probability});
      }
      const double width = row.seen.size() > 1 ? move.probability / std::sqrt(static_cast<double>(row.samples)) : 0;
      if (width > least_known.probability) least_known = {pair, width};
    }
    model_.end_choice(chain.mdp.cost[choice], least_known.state);
    model_.mdp.end_state();
  }
  model_.mdp.end_state();
}

/// A lower or upper bound on the expected prize. A state with a positive prize ends the run; failure earns nothing.
IntervalSolution PolicyBounds::outcome(const Values& prizes, double unseen_prize, Objective side) const {
  Values values = prizes;
  values[model_.unseen()] = unseen_prize;
  const Mask ends(values.begin(), values.end());
  const Mask open = reachable_from(reversed(MdpGraph{model_.mdp}), ends);
  const double largest = *std::max_element(values.begin(), values.end());
  for (const Index state : model_.mdp.states()) {
    if (side == Objective::maximise && open[state] && !ends[state]) values[state] = largest;
  }
  IntervalSolution solution = unmerged(
      select_choices(
          model_, [&](Index state, Index /*choice*/) { return only_if(open[state] && !ends[state], 0); }, never_stops),
      std::move(values));
  tighten(solution, {side, side}, side == Objective::maximise ? Objective::minimise : Objective::maximise,
          1e-9 * largest, progress_);
  return solution;
}

double PolicyBounds::bound_value(Objective side, const Mask& confined) {
  const bool upper = side == Objective::maximise;
  const Values& chance = (upper ? most_chance_ : least_chance_).values;
  const auto step_cost = [&](Index state, Index choice) {
    return only_if(!confined[state] && !finished_[state] && bottom_sccs_.can_succeed[state],
                   chance[state] * model_.mdp.cost[choice]);
  };
  IntervalSolution transient = unmerged(select_choices(model_, step_cost, never_stops), Values(chance.size(), 0));
  tighten(transient, {side, side}, Objective::maximise, 1e-10 * options_.epsilon_value, progress_);
  if (upper) dearest_parts_.emplace_back(transient, 1);
  if (upper) bound_from_above(transient, options_.epsilon_value / 1000, progress_);
  const double transient_value = model_.at_start(transient.values);
  if (options_.gain_is_fixed()) {
    if (upper) dearest_parts_.emplace_back(most_chance_, options_.lambda * options_.largest_cost);
    return transient_value + options_.lambda * options_.largest_cost * model_.at_start(chance);
  }

  Mask recurs(model_.mdp.choice_count(), false);
  for (Index state = 1; state < model_.unseen(); ++state)
    recurs[model_.mdp.first_choice[state]] = bottom_sccs_.in_accepting_bottom_scc[state];
  const EndComponents classes = maximal_end_components(model_.mdp, std::move(recurs), progress_);
  Values gains(chance.size(), 0);
  for (const Index recurrent : indices(classes.size())) {
    GainBound bound =
        bound_gain(model_, classes, recurrent, side, options_.epsilon_value / (1000 * options_.lambda), progress_);
    for (const Index state : classes.states.members[recurrent])
      gains[state] = std::clamp(bound.gain, options_.least_cost, options_.largest_cost);
    if (upper) dearest_parts_.emplace_back(std::move(bound.solution), options_.lambda / (60.0 * classes.size()));
  }
  const IntervalSolution gain = outcome(gains, 0, side);
  if (upper) dearest_parts_.emplace_back(gain, options_.lambda);
  return transient_value + options_.lambda * model_.at_start(gain.values);
}

Interval PolicyBounds::probability() const {
  return {model_.at_start(least_chance_.values), model_.at_start(most_chance_.values)};
}

bool PolicyBounds::is_sure() const {
  return std::none_of(model_.initial.begin(), model_.initial.end(),
                      [&](const auto& start) { return bottom_sccs_.can_fail[start.state]; });
}

void PolicyBounds::blame_probability(Attention& attention) const {
  attention.blame(least_chance_, 1 / options_.epsilon_probability);
}

void PolicyBounds::blame_value(Attention& attention) const {
  for (const auto& [part, weight] : dearest_parts_) attention.blame(part, weight / options_.epsilon_value);
  if (dearest_parts_.empty()) return;
  attention.blame(most_chance_, options_.largest_cost / options_.epsilon_value, visits_under(dearest_parts_[0].first));
}

Values PolicyBounds::cost_of_unproved_components() const {
  Values costs;
  if (dearest_parts_.empty()) return costs;
  const IntervalSolution& transient = dearest_parts_[0].first;
  const Values visits = visits_under(transient);
  for (const Index state : indices_of(unproved_component_)) {
    const Index component = unproved_component_[state];
    if (component == none || transient.greedy[state] == none) continue;
    if (component >= costs.size()) costs.resize(component + 1, 0);
    costs[component] += visits[state] * transient.model.mdp.cost[transient.greedy[state]];
  }
  return costs;
}

void PolicyBounds::doubt(Attention& attention) const {
  if (unsettled_.empty()) return;
  const Values visits = visits_under(as_seen_);
  for (const UnsettledUse use : unsettled_) attention.doubt_pair(use.pair, use.share * (visits[use.state] + 1e-4));
}

}  // namespace lcp
