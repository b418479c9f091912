#include "session/reward_policy.hpp"

#include "automata/translation.hpp"
#include "explain/discounted_optimum.hpp"
#include "explain/route.hpp"
#include "plan/behaviour.hpp"

namespace lcp {
namespace {

/// The negation is translated for every setting, so it has to be quick.
constexpr std::size_t most_negation_states = 2000;

/// The memory of a policy that has none. It accepts every word.
Automaton single_state_automaton(const Alphabet& alphabet) {
  Automaton automaton;
  automaton.states.emplace_back().edges.assign(alphabet.letters.size(), {AutomatonState::initial, true});
  return automaton;
}

World with_only(const Mask& kept_pairs, const World& world) {
  World kept = world;
  kept.space.representatives.clear();  // A state need not keep the same actions as its representative.
  kept.space.cost = {};
  kept.dynamics.row_by_pair.clear();
  for (const Index state : indices(world.space.state_count())) {
    for (const Index pair : world.space.pairs(WorldState{state})) {
      if (!kept_pairs[pair]) continue;
      kept.space.cost.push_back(world.space.cost[pair]);
      kept.dynamics.row_by_pair.push_back(world.dynamics.row_of(pair));
    }
    kept.space.first_pair[state + 1] = kept.space.pair_count();
  }
  return kept;
}

/// It has no costs.
Score highest_chance(const World& world, const Automaton& automaton, const Limits& limits, Progress& progress) {
  const Product product = build_product(world, automaton, Extent::reachable, limits, progress);
  const Reachability best =
      maximise_reachability(product.mdp, product.sccs, accepting_mecs(product, progress).member_mask(), progress);
  Score score;
  bool almost_sure = true;
  for (const auto [state, probability] : product.initial) {
    score.probability += probability * best.probability.value[state];
    score.probability_error += probability * best.probability.value[state] * best.probability.error[state];
    almost_sure = almost_sure && best.almost_sure[state];
  }
  if (almost_sure) return {1, 0, {}};
  score.probability = std::min(1.0, score.probability);
  return score;
}

Interval proved_range(const Score& score) {
  return {std::max(0.0, score.probability - score.probability_error),
          std::min(1.0, score.probability + score.probability_error)};
}

/// 0 if it cannot be found.
double lowest_chance(const World& world, const Task& task, Limits limits, Progress& progress) {
  if (!task.formula) return 0;
  limits.automaton_states = most_negation_states;
  try {
    const Automaton negation = translate({Operator::negation, {*task.formula}}, world.space.alphabet, limits, progress);
    return 1 - proved_range(highest_chance(world, negation, limits, progress)).upper;
  } catch (const LimitError&) {
    return 0;
  }
}

bool have_same_outcomes(const Dynamics& dynamics, Index pair, Index other) {
  const IndexRange row = dynamics.transitions(pair);
  const IndexRange other_row = dynamics.transitions(other);
  if (row.size() != other_row.size()) return false;
  for (const Index place : indices(row.size())) {
    if (dynamics.target[row.first + place] != dynamics.target[other_row.first + place] ||
        dynamics.probability[row.first + place] != dynamics.probability[other_row.first + place])
      return false;
  }
  return true;
}

Index reachable_states_with_choice(const World& world) {
  Numbering<Index> reached;
  for (const auto start : world.space.initial) reached.number(index_of(start.state));
  Index count = 0;
  for (Index next = 0; next < reached.size(); ++next) {
    const IndexRange pairs = world.space.pairs(WorldState{reached[next]});
    bool has_choice = false;
    for (const Index pair : pairs) {
      has_choice = has_choice || !have_same_outcomes(world.dynamics, pair, pairs.first);
      for (const Index transition : world.dynamics.transitions(pair)) reached.number(world.dynamics.target[transition]);
    }
    count += has_choice ? 1 : 0;
  }
  return count;
}

}  // namespace

RewardPolicy::RewardPolicy(const Answer& answer, const Rewards& rewards, const Limits& limits, Progress& progress)
    : answer_(answer), limits_(limits), progress_(progress) {
  const StateSpace& space = answer.built.world.space;
  Values by_pair(space.pair_count());
  for (const Index state : indices(space.state_count())) {
    double earned = 0;
    for (const Index label : space.labels_at(WorldState{state})) earned += rewards.by_label[label];
    for (const Index pair : space.pairs(WorldState{state})) by_pair[pair] = earned - space.cost[pair];
  }
  optimal_ = discount_optimal_pairs(answer.built.world, std::move(by_pair), rewards.discount, progress);

  chosen_.resize(optimal_.size());
  for (const Index state : indices(space.state_count())) {
    Index action = 0;
    while (!optimal_[space.first_pair[state] + action]) ++action;
    chosen_[space.first_pair[state] + action] = true;
    policy_.states.number({WorldState{state}, AutomatonState::initial});
    policy_.rules.push_back({.travel = Action{action}, .travels = true});
  }
}

RewardChance RewardPolicy::chance() const {
  // With one action in each state, only the automaton's jumps are left to choose.
  const Score own = highest_chance(with_only(chosen_, answer_.built.world), answer_.automaton, limits_, progress_);
  const World tied = with_only(optimal_, answer_.built.world);
  RewardChance chance{own.probability, proved_range(own), reachable_states_with_choice(tied)};
  auto& [least, most] = chance.however_ties_break;
  if (chance.tied_states > 0 && least > 0)
    least = std::min(least, lowest_chance(tied, answer_.task, limits_, progress_));
  if (chance.tied_states > 0 && most < 1)
    most = std::max(most, proved_range(highest_chance(tied, answer_.automaton, limits_, progress_)).upper);
  if (!answer_.automaton.is_good_for_mdps) most = 1;
  return chance;
}

Score RewardPolicy::score() const {
  const World& world = answer_.built.world;
  return evaluate_behaviour(world, answer_.automaton, answer_.plan.components(), policy_,
                            single_state_automaton(world.space.alphabet), {}, limits_, progress_)
      .score;
}

std::vector<Index> RewardPolicy::likeliest_success() const {
  const World runs = with_only(chosen_, answer_.built.world);
  return likeliest_route(runs, *answer_.built.info, answer_.automaton,
                         make_plan(runs, answer_.automaton, {}, limits_, progress_).policy);
}

std::vector<Index> RewardPolicy::likeliest_run() const {
  const World& world = answer_.built.world;
  return likeliest_route(world, *answer_.built.info, single_state_automaton(world.space.alphabet), policy_);
}

}  // namespace lcp
