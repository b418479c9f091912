#include "learn/certified/gap_attribution.hpp"

#include "learn/certified/component_links.hpp"
#include "learn/certified/estimate.hpp"
#include "learn/certified/visits.hpp"

namespace lcp {
namespace {

/// How far behind the best a choice may be, and still be sampled with it.
constexpr double rivalry_per_epsilon = 0.5;

/// By choice of the policy's chain, the pair among its moves whose box is likely to be widest.
std::vector<Index> widest_pairs(const Proof& proof, const Automaton& automaton, const Confidence& confidence) {
  const StateSpace& space = proof.estimate.space;
  const Controller controller(proof.policy, automaton, space);
  std::vector<Index> pairs;
  for (Index state = 1; state < proof.chain.model.unseen(); ++state) {
    const Configuration here = proof.chain.estimated.configuration[state];
    double widest = -1;
    pairs.push_back(none);
    for (const Move& move : controller.moves(here)) {
      const Index pair = space.pair(space.representative(here.product_state.world), move.action);
      const Confidence::Row& row = confidence[pair];
      const double width = row.seen.size() > 1 ? move.probability / std::sqrt(static_cast<double>(row.samples + 1)) : 0;
      if (width <= widest) continue;
      widest = width;
      pairs.back() = pair;
    }
  }
  return pairs;
}

Index pair_of(const IntervalMdp& model, Index choice, const std::vector<Index>& pair_of_origin) {
  return model.origin[choice] == none ? none : pair_of_origin[model.origin[choice]];
}

class GapAttributor {
 public:
  GapAttributor(const Proof& proof, const Automaton& automaton, const Confidence& confidence)
      : proof_(proof),
        options_(proof.options),
        confidence_(confidence),
        in_chain_(widest_pairs(proof, automaton, confidence)),
        gap_(proof.estimate.space.pair_count(), 0) {}

  GapAttribution attribute(double estimated_best_chance) && {
    if (estimated_best_chance == 0 && !proof_.probability_is_proved()) return search_for_any_way();
    double excess = 0;
    if (!proof_.probability_is_proved()) {
      excess += proof_.probability_gap() / options_.epsilon_probability - 1;
      add_gap_of_chance(estimated_best_chance);
    }
    // The value's bounds are weighted by those on the chance, and say little before one of the two has been found.
    const std::optional<PolicyValueBound>& policy_value = proof_.most_policy_value;
    if (!proof_.value_is_proved() && (policy_value || proof_.probability_is_proved())) {
      excess += proof_.value_gap() / options_.epsilon_value - 1;
      add_gap_of_optimal_value();
      if (policy_value) add_gap_of_unproved_components(policy_value->transient, add_gap_of_policy_value(*policy_value));
    }
    Values exposure = exposure_to_unknown_supports();
    return {std::move(gap_), std::move(exposure), excess};
  }

 private:
  /// Follows the solution's strategy and its rivals from `start`, and adds to each pair how far its box lets the values
  /// move, times `weight`. Returns the visits by state.
  Values add_gap(const IntervalSolution& solution, const std::vector<Index>& pair_of_origin, double weight,
                 double rivalry = 0, const Values& start = {}) {
    // An unseen successor matters even while the values around it are equal.
    constexpr double share_of_range = 0.1;
    constexpr double least_range = 1e-3;
    const IntervalMdp& model = solution.model;
    const BoxExpectation least(model.mdp, model.boxes, Objective::minimise);
    const BoxExpectation most(model.mdp, model.boxes, Objective::maximise);
    const auto [lowest, highest] = std::minmax_element(solution.values.begin(), solution.values.end());
    const double range = std::max(*highest - *lowest, least_range);
    Visits visits = visits_under(solution, rivalry, start);
    for (const Index choice : indices_of(visits.of_choice)) {
      const Index pair = pair_of(model, choice, pair_of_origin);
      if (pair == none || visits.of_choice[choice] == 0) continue;
      const double of_box = (most(choice, solution.values) - least(choice, solution.values)) / 2;
      gap_[pair] += weight * visits.of_choice[choice] * (share_of_range * confidence_[pair].unseen * range + of_box);
    }
    return std::move(visits.of_state);
  }

  /// While the samples show no way to succeed, a new successor is worth more than any proof, wherever it may be.
  GapAttribution search_for_any_way() {
    for (const Index pair : in_product_) {
      if (pair != none) gap_[pair] = miss_probability(confidence_, pair);
    }
    Values no_exposure(gap_.size(), 0);
    return {std::move(gap_), std::move(no_exposure), infinity};
  }

  void add_gap_of_chance(double estimated_best) {
    const double weight = 1 / options_.epsilon_probability;
    add_gap(proof_.policy_probability.lower, in_chain_, weight);
    // No samples bring the upper bound below the truth, so it counts in full only if it has a fair part of the gap.
    constexpr double fair_part = 0.25;
    const double part = std::max(0.0, proof_.bounds.max_probability.upper - estimated_best) / proof_.probability_gap();
    if (part > 0)
      add_gap(proof_.max_probability.upper, in_product_, weight * std::min(1.0, part / fair_part), chance_rivalry());
  }

  double chance_rivalry() const { return rivalry_per_epsilon * options_.epsilon_probability; }

  /// Rivals count only as far as the bound has yet to rise.
  double value_rivalry() const {
    constexpr double least_share = 0.05;
    const double excess = proof_.value_gap() - options_.epsilon_value;
    return std::min(rivalry_per_epsilon * options_.epsilon_value, least_share * options_.epsilon_value + excess);
  }

  /// Returns the visits while J lasts.
  Values add_gap_of_policy_value(const PolicyValueBound& bound) {
    const double epsilon = options_.epsilon_value;
    const IntervalSolution& chance = proof_.policy_probability.upper;
    Values visits = add_gap(bound.transient, in_chain_, 1 / epsilon);
    if (bound.gain) {
      // A gain is per step, and visits in a bottom SCC add up to about `visit_sweeps`.
      const double weight = options_.lambda / (double{visit_sweeps} * count_of(bound.biases));
      for (const IntervalSolution& bias : bound.biases) add_gap(bias, in_chain_, weight / epsilon);
      add_gap(*bound.gain, in_chain_, options_.lambda / epsilon);
    } else {
      add_gap(chance, in_chain_, options_.lambda * options_.largest_cost / epsilon);
    }
    add_gap(chance, in_chain_, options_.largest_cost / epsilon, 0, visits);
    return visits;
  }

  void add_gap_of_optimal_value() {
    const OptimalValueBound& bound = proof_.optimal_value;
    const double weight = 1 / options_.epsilon_value;
    const Values visits = add_gap(bound.lower, in_product_, weight, value_rivalry());
    // The weights, and the proofs that cheap choices lose, rest on the chances around the cheapest way.
    if (!proof_.max_probability.starts_almost_sure) {
      add_gap(proof_.max_probability.upper, in_product_, weight * options_.largest_cost, chance_rivalry(), visits);
      add_gap(proof_.max_probability.lower, in_product_, weight * options_.largest_cost, 0, visits);
    }

    const Values settling = probability_of_settling(visits);
    for (const Index component : indices_of(settling)) {
      if (settling[component] == 0) continue;
      const double per_gain = weight * settling[component] * options_.lambda;
      // A gain is per step, and visits in a component add up to about `visit_sweeps`.
      if (const auto& gain = bound.gains[component]) add_gap(gain->solution, in_product_, per_gain / visit_sweeps);
      if (component == proof_.components.possible.states.of[proof_.model.unseen()])
        add_gap_of_unseen_component(component, weight * settling[component]);
    }
  }

  /// By possible component, under the strategy that gives the lower bound on V*.
  Values probability_of_settling(const Values& visits) const {
    const EndComponents& possible = proof_.components.possible;
    const IntervalSolution& cheapest = proof_.optimal_value.lower;
    Values settling(possible.size(), 0);
    for (const Index state : proof_.model.mdp.states()) {
      const Index choice = cheapest.greedy[cheapest.representative[state]];
      if (possible.contains(state) && choice != none && pair_of(cheapest.model, choice, in_product_) == none)
        settling[possible.states.of[state]] += visits[cheapest.representative[state]];
    }
    return settling;
  }

  /// If the component that the unseen state holds together is not real, the gain may be higher, and there is at least
  /// a step more to pay.
  void add_gap_of_unseen_component(Index component, double weight) {
    const IntervalMdp& model = proof_.model;
    const EndComponents& possible = proof_.components.possible;
    const double extra_cost = options_.lambda * (options_.largest_cost - options_.least_cost) + options_.largest_cost;
    const auto members = possible.states.members[component];
    const auto is_seen = [&](Index next) { return next != model.unseen(); };
    for (const Index state : members) {
      for (const Index choice : model.mdp.choices(state)) {
        if (possible.stays[choice] && !model.mdp.all_targets(choice, is_seen))
          gap_[in_product_[choice]] += weight * extra_cost / count_of(members);
      }
    }
  }

  void add_gap_of_unproved_components(const IntervalSolution& transient, const Values& visits) {
    const std::vector<Index> believed = confining_components(proof_.chain, believed_mecs(proof_.policy));
    Values paid(proof_.product.mdp.state_count(), 0);
    for (const Index state : indices_of(believed)) {
      const Index choice = transient.greedy[state];  // There is none in a proved component.
      if (believed[state] == none || choice == none) continue;
      paid[proof_.product.states.find(proof_.chain.estimated.configuration[state].product_state)] +=
          visits[state] * transient.model.mdp.cost[choice];
    }
    const Values worth = worth_of_component_links(proof_, confidence_, paid);
    for (const Index pair : indices_of(worth)) gap_[pair] += worth[pair] / options_.epsilon_value;
  }

  Values exposure_to_unknown_supports() const {
    // Even a pair that is hardly visited, or almost known, leaves the policy's value unbounded.
    constexpr double least_visits = 1e-4;
    constexpr double least_exposure = 1e-300;
    Values exposure(gap_.size(), 0);
    if (proof_.chain.unknown_supports.empty() || confidence_.beta() == 0) return exposure;
    // The chance alone needs just the supports of the loops that the policy stays in. Others help too, if they are
    // cheap.
    constexpr double cheap_support = 1000;
    const bool minds_loops_only = !options_.bounds_value() && confidence_.draws_for_support() > cheap_support;
    const InducedChain& chain = proof_.chain.estimated;
    const Values visits = expected_visits_under(chain.mdp, chain.initial, first_choices(chain.mdp));
    for (const auto [state, pair, probability] : proof_.chain.unknown_supports) {
      const bool stays = chain.configuration[state].mode != Mode::travelling && !proof_.chain.finished[state];
      if (minds_loops_only && !stays) continue;
      exposure[pair] +=
          probability * (visits[state] + least_visits) * miss_probability(confidence_, pair) + least_exposure;
    }
    return exposure;
  }

  const Proof& proof_;
  const BoundOptions& options_;
  const Confidence& confidence_;
  /// By choice of the product, and of the policy's chain, the pair whose samples would narrow it.
  const std::vector<Index>& in_product_ = proof_.pair_of_choice;
  std::vector<Index> in_chain_;
  Values gap_;
};

/// Any pair of a kind narrows them all, so the one with the largest gap gets the others' too.
void pool_within_kinds(Values& gaps, const Knowledge& knowledge) {
  std::vector<Index> largest(knowledge.kind_count, none);
  for (const Index pair : indices_of(gaps)) {
    Index& holder = largest[knowledge.kind_of(pair)];
    if (holder == none || gaps[pair] > gaps[holder]) holder = pair;
  }
  for (const Index pair : indices_of(gaps)) {
    const Index holder = largest[knowledge.kind_of(pair)];
    if (holder != pair) gaps[holder] += std::exchange(gaps[pair], 0);
  }
}

}  // namespace

GapAttribution attribute_gaps(const Candidate& candidate, const LearningProblem& problem,
                              const Confidence& confidence) {
  GapAttribution attribution =
      GapAttributor(candidate.proof, problem.automaton, confidence).attribute(candidate.estimated_best_chance);
  if (problem.knowledge != nullptr) pool_within_kinds(attribution.gap, *problem.knowledge);
  return attribution;
}

}  // namespace lcp
