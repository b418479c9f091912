#include "learn/certified/proof/optimum_bounds.hpp"

#include "learn/certified/proof/interval_iteration.hpp"
#include "model/attractor.hpp"

namespace lcp {
namespace {

/// Room for rounding, wherever a bound is used to rule something out.
constexpr double leeway = 1e-11;

/// The sum of beta^-k for k from 1 to `states`: no strategy without memory that can leave so many states needs more
/// steps for it on average.
double slowest_passage(double beta, double states) {
  if (beta >= 1) return states;
  double steps = 0;
  for (std::uint64_t state = 0; static_cast<double>(state) < states && steps < infinity; ++state)
    steps = (steps + 1) / beta;
  return steps;
}

}  // namespace

OptimumBounds::OptimumBounds(const Product& product, IntervalMdp model, const BoundOptions& options, Progress& progress)
    : product_(product), model_(std::move(model)), options_(options), progress_(progress) {
  // An unsettled pair may lead to the unseen state, which is terminal, so it is in no end component.
  EndComponents closed = maximal_end_components(model_.mdp, Mask(model_.mdp.choice_count(), true), progress);
  const Mask accepting = accepting_among(product, closed);
  proven_ = select_components(model_.mdp, std::move(closed), accepting);
  bound_chances();
  find_settling_costs();
  bound_value();
}

void OptimumBounds::bound_chances() {
  const Mdp& mdp = model_.mdp;
  const double tolerance = 1e-7 * options_.epsilon_probability;
  Mask won = proven_.member_mask();
  for (const Index state : mdp.states()) won[state] = won[state] || is_finished(state);
  sure_ = qualitative_reachability(mdp, won).almost_sure;
  const Graph backwards = reversed(MdpGraph{mdp});
  const auto between = [&](const Mask& one, const Mask& positive) {
    return select_choices(
        model_, [&](Index state, Index /*choice*/) { return only_if(positive[state] && !one[state], 0); }, never_stops);
  };
  least_chance_ = merging_free_cycles(between(sure_, reachable_from(backwards, sure_)),
                                      Values(sure_.begin(), sure_.end()), progress_);
  tighten(least_chance_, {Objective::maximise, Objective::minimise}, Objective::maximise, tolerance, progress_);

  won[model_.unseen()] = true;
  const QualitativeReachability hoped = qualitative_reachability(mdp, won);
  may_be_sure_ = hoped.almost_sure;
  Mask at_one = sure_;
  at_one[model_.unseen()] = true;
  most_chance_ = merging_free_cycles(between(at_one, hoped.possible),
                                     Values(hoped.possible.begin(), hoped.possible.end()), progress_);
  tighten(most_chance_, {Objective::maximise, Objective::maximise}, Objective::minimise, tolerance, progress_);

  const BoxExpectation at_best(mdp, model_.boxes, Objective::maximise);
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) {
      unrefuted_.push_back(sure_[state] ? may_stay_sure(choice)
                                        : at_best(choice, most_chance_.values) + leeway >= least_chance_.values[state]);
    }
  }
}

bool OptimumBounds::may_stay_sure(Index choice) const {
  return model_.mdp.all_targets(choice, [&](Index next) { return may_be_sure_[next]; });
}

// Let the unseen state lead back to wherever the automaton is on an accepting cycle. Then whatever may be one end
// component in truth is one here.
void OptimumBounds::find_settling_costs() {
  Mdp joined = model_.mdp;
  Mask allowed(joined.choice_count(), false);
  joined.first_choice.pop_back();
  for (Index state = 1; state < product_.mdp.state_count(); ++state) {
    if (!product_.can_recur[state]) continue;
    for (const Index choice : model_.mdp.choices(state)) allowed[choice] = true;
    joined.add_transition(state, 1);
    joined.end_choice(0);
    allowed.push_back(true);
  }
  joined.end_state();
  EndComponents components = maximal_end_components(joined, std::move(allowed), progress_);
  Mask kept = accepting_among(product_, components);
  if (components.contains(model_.unseen())) kept[components.states.of[model_.unseen()]] = true;
  possible_ = select_components(joined, std::move(components), kept);

  const double tolerance = options_.epsilon_value / (1000 * options_.lambda);
  for (const Index component : indices(possible_.size())) {
    gain_bounds_.emplace_back();
    if (!options_.gain_is_fixed() && component != possible_.states.of[model_.unseen()]) {
      gain_bounds_.back() = bound_gain(model_, possible_, component, Objective::minimise, tolerance, progress_);
    }
    least_gain_.push_back(std::max(options_.least_cost, gain_bounds_.back() ? gain_bounds_.back()->gain : 0));
  }
}

// V* is the total of each step's cost times p* there, plus lambda g where the run settles. If the start is sure, so is
// every state that an optimal policy meets, and all weights are 1.
void OptimumBounds::bound_value() {
  const Mdp& mdp = model_.mdp;
  starts_sure_ =
      std::all_of(model_.initial.begin(), model_.initial.end(), [&](const auto& start) { return sure_[start.state]; });
  const auto weight = [&](Index state) { return starts_sure_ ? 1 : least_chance_.values[state]; };
  const auto step_cost = [&](Index state, Index choice) {
    const bool counts = starts_sure_ ? may_stay_sure(choice) : weight(state) > 0 && unrefuted_[choice];
    return only_if(counts, is_finished(state) ? 0 : weight(state) * mdp.cost[choice]);
  };
  const auto settling_cost = [&](Index state) -> std::optional<double> {
    if (!possible_.contains(state) || state == model_.unseen()) return std::nullopt;
    return weight(state) * options_.lambda * least_gain_[possible_.states.of[state]];
  };

  const bool all_settled = std::find(mdp.target.begin(), mdp.target.end(), model_.unseen()) == mdp.target.end();
  const double least_gain = all_settled && !least_gain_.empty()
                                ? *std::min_element(least_gain_.begin(), least_gain_.end())
                                : options_.least_cost;
  Values values(mdp.state_count(), 0);
  for (Index state = 1; state < mdp.state_count(); ++state)
    values[state] = weight(state) * options_.lambda * least_gain;
  cheapest_ = merging_free_cycles(select_choices(model_, step_cost, settling_cost), std::move(values), progress_);
  tighten(cheapest_, {Objective::minimise, Objective::minimise}, Objective::maximise, 1e-6 * options_.epsilon_value,
          progress_);
}

Interval OptimumBounds::probability() const {
  return {model_.at_start(least_chance_.values), model_.at_start(most_chance_.values)};
}

// Some policy attains p* by crossing each end component to one exit, and by settling in the first accepting one. This
// is the most that any policy of that kind can cost.
double OptimumBounds::most_value(double beta, double product_state_bound) const {
  const double ending = options_.lambda * options_.largest_cost;
  const double whatever_happens = options_.knows_all_states
                                      ? options_.largest_cost * slowest_passage(beta, product_state_bound) + ending
                                      : infinity;
  const EndComponents rooms = maximal_end_components(model_.mdp, Mask(model_.mdp.choice_count(), true), progress_);
  const auto cost_of = [&](Index state, Index choice) -> std::optional<double> {
    if (proven_.contains(state) || most_chance_.values[state] == 0 || !unrefuted_[choice]) return std::nullopt;
    if (rooms.stays[choice]) return 0;
    const double crossing =
        rooms.contains(state) ? slowest_passage(beta, count_of(rooms.states.members[rooms.states.of[state]]) - 1) : 0;
    return model_.mdp.cost[choice] + options_.largest_cost * crossing;
  };
  IntervalSolution dearest =
      merging_free_cycles(select_choices(model_, cost_of, never_stops), Values(model_.mdp.state_count(), 0), progress_);
  Mask starts(model_.mdp.state_count(), false);
  for (const auto start : dearest.model.initial) starts[start.state] = true;
  const Values& costs = dearest.model.mdp.cost;
  const bool overflows = std::any_of(costs.begin(), costs.end(), [](double cost) { return cost > 1e200; });
  if (overflows || reachable_from(MdpGraph{dearest.model.mdp}, starts)[model_.unseen()]) return whatever_happens;
  tighten(dearest, {Objective::maximise, Objective::maximise}, Objective::maximise, 1e-12 * options_.largest_cost,
          progress_);
  bound_from_above(dearest, options_.epsilon_value, progress_);
  return std::min(whatever_happens, model_.at_start(dearest.values) + ending);
}

void OptimumBounds::blame_probability(Attention& attention) const {
  attention.blame(most_chance_, 1 / options_.epsilon_probability);
}

void OptimumBounds::blame_value(Attention& attention) const {
  const double weight = 1 / options_.epsilon_value;
  const Values visits = attention.blame(cheapest_, weight);
  // The weights, and the proofs that cheap choices lose, rest on the chances around the cheapest way.
  attention.blame(most_chance_, weight * options_.largest_cost, visits);
  if (!starts_sure_) attention.blame(least_chance_, weight * options_.largest_cost, visits);
  Values settling(possible_.size(), 0);
  for (const Index state : model_.mdp.states()) {
    const Index choice = cheapest_.greedy[cheapest_.representative[state]];
    if (possible_.contains(state) && choice != none && cheapest_.model.pair[choice] == none)
      settling[possible_.states.of[state]] += visits[cheapest_.representative[state]];
  }
  for (const Index component : indices(possible_.size())) {
    if (settling[component] == 0) continue;
    const double stake = weight * settling[component] * options_.lambda;
    if (gain_bounds_[component]) attention.blame(gain_bounds_[component]->solution, stake / 60);
    if (component != possible_.states.of[model_.unseen()]) continue;
    // If the component is not real, the gain may be higher, and there is at least a step more to pay.
    const double at_stake = options_.lambda * (options_.largest_cost - options_.least_cost) + options_.largest_cost;
    const auto members = possible_.states.members[component];
    for (const Index state : members) {
      for (const Index choice : model_.mdp.choices(state)) {
        if (!possible_.stays[choice] ||
            model_.mdp.all_targets(choice, [&](Index next) { return next != model_.unseen(); }))
          continue;
        attention.blame_pair(model_.pair[choice], weight * settling[component] * at_stake / count_of(members));
      }
    }
  }
}

}  // namespace lcp
