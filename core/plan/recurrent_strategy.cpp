#include "plan/recurrent_strategy.hpp"

#include <utility>

#include "plan/gain_optimal_strategy.hpp"
#include "solve/chains/long_run.hpp"

namespace lcp {
namespace {

/// Beyond this size, a component's laps are simply the quickest, since each step of the search for better ones is slow.
constexpr Index most_states_searched = 10'000;
/// Each corner of the trade-off costs a solve for the gain. Stopping early only leaves the laps slower.
constexpr Index most_corners_searched = 12;
/// Gains, and rates of laps, within this share of each other count as equal.
constexpr double pace_tie = 1e-9;
/// A reward this many times a lap's cost all but minimises the lap time, and lets cost break the ties.
constexpr double dominant_reward = 1e3;
/// As a multiple of the dearest cost. Beside a larger reward the costs would drown in rounding.
constexpr double largest_reward = 1e9;
/// Laps per step. Rarer ones would take a dominant reward beyond the largest.
constexpr double rarest_rewarded_lap = 1e-6;
/// The share of the slack that is left for laps even if the slow strategy has used it all.
constexpr double reserved_slack = 1e-3;

struct Pace {
  Strategy strategy;
  double gain;
  double laps_per_step;
};

/// The trade-off between gain and laps in one accepting MEC.
class PaceSearch {
 public:
  PaceSearch(const Mdp& mdp, const Mask& accepting_edges, const EndComponents& accepting, Index component,
             Progress& progress)
      : sub_mdp_(restrict_to_component(mdp, accepting, component)), mdp_(sub_mdp_.mdp), progress_(progress) {
    for (const Index choice : sub_mdp_.origin) {
      for (const Index transition : mdp.transitions(choice)) accepting_.push_back(accepting_edges[transition]);
    }
    chances_ = accepting_chances(mdp_, accepting_);
  }

  /// Fills in the component's part of `recurrent`, whose `rest` is of the least gain, so that laps add at most `slack`.
  void spend(double least_gain, double slack, std::span<const Index> members, RecurrentStrategy& recurrent) const {
    Strategy gain_optimal;
    for (const Index state : members) gain_optimal.push_back(place_among(sub_mdp_.origin, recurrent.rest[state]));
    Pace slow = measure(std::move(gain_optimal));
    Pace fast = measure(quickest_lap_strategy(mdp_, accepting_, progress_));
    if (mdp_.state_count() <= most_states_searched) close_in(slow, fast, least_gain + slack);
    if (slow.laps_per_step >= fast.laps_per_step * (1 - pace_tie) && slow.laps_per_step > 0) fast = slow;

    const double chance = affordable_chance(slow.strategy, fast.strategy, slow.gain,
                                            std::max(least_gain + slack - slow.gain, slack * reserved_slack));
    for (const Index place : indices_of(members)) {
      recurrent.rest[members[place]] = sub_mdp_.origin[(chance == 1 ? fast : slow).strategy[place]];
      recurrent.steps_left_in_lap[members[place]] = 0;
      recurrent.lap[members[place]] = sub_mdp_.origin[fast.strategy[place]];
      recurrent.lap_chance.edit()[members[place]] = chance == 1 ? 0 : chance;
    }
  }

 private:
  /// Of the strategy's bottom SCCs, the worst in each respect.
  Pace measure(Strategy strategy) const {
    LongRun long_run(mdp_, strategy, progress_);
    const Values gains = long_run.averages(under(strategy, mdp_.cost)).value;
    const Values rates = long_run.averages(under(strategy, chances_)).value;
    return {std::move(strategy), *std::max_element(gains.begin(), gains.end()),
            *std::min_element(rates.begin(), rates.end())};
  }

  /// The gain-optimal strategy if each lap earns `reward`; nothing if that does not lap.
  std::optional<Pace> with_reward(double reward) const {
    Mdp rewarded = mdp_;
    for (const Index choice : indices_of(chances_)) rewarded.cost.edit()[choice] += reward * (1 - chances_[choice]);
    const EndComponents whole = maximal_end_components(mdp_, Mask(mdp_.choice_count(), true), progress_);
    GainOptimalStrategy optimal = gain_optimal_strategy(
        rewarded, accepting_, whole, least_gains(rewarded, whole, progress_).gain_optimal, progress_);
    return optimal.laps[0] ? std::optional(measure(std::move(optimal.strategy))) : std::nullopt;
  }

  /// Moves the two towards the neighbouring corners of the trade-off on either side of `gain`. The reward at which both
  /// are equally good finds any corner between them.
  void close_in(Pace& slow, Pace& fast, double gain) const {
    const double dearest = mdp_.cost.most();
    if (fast.laps_per_step > rarest_rewarded_lap)
      fast = with_reward(dominant_reward * (dearest + pace_tie) / fast.laps_per_step).value_or(fast);
    for (Index round = 0; round < most_corners_searched && fast.gain > gain && fast.laps_per_step > slow.laps_per_step;
         ++round) {
      const double reward = (fast.gain - slow.gain) / (fast.laps_per_step - slow.laps_per_step);
      const auto net = [&](const Pace& pace) { return pace.gain - reward * pace.laps_per_step; };
      std::optional<Pace> corner = reward < largest_reward * dearest ? with_reward(reward) : std::nullopt;
      if (!corner || net(*corner) >= net(slow) - pace_tie * fast.gain) return;
      (corner->gain <= gain ? slow : fast) = std::move(*corner);
    }
  }

  /// Close to the largest chance of setting out that adds at most `slack` to `least_gain`.
  double affordable_chance(const Strategy& rest, const Strategy& lap, double least_gain, double slack) const {
    constexpr double undershoot = 1e-6;     // Of the slack: aiming at all of it would miss by rounding half the time.
    constexpr double unspent_slack = 1e-4;  // The share at which the search is content.
    constexpr Index secant_rounds = 20;     // After these it halves until a chance is affordable.
    constexpr Index most_rounds = 100;
    const auto excess_at = [&](double chance) { return gain_of_mixture(rest, lap, chance) - least_gain; };
    double chance = 1;
    double excess = excess_at(chance);
    if (excess <= slack) return chance;
    // 1 / excess is close to linear in 1 / chance, as a lap costs about the same however long the rest before it.
    const double target = slack * (1 - undershoot);
    double next = target / excess;
    double affordable = 0;
    for (Index round = 0; round < most_rounds && (round < secant_rounds || affordable == 0); ++round) {
      const double next_excess = excess_at(next);
      if (next_excess <= slack) affordable = std::max(affordable, next);
      if (next_excess <= slack && next_excess >= slack * (1 - unspent_slack)) break;
      const double slope = (1 / next - 1 / chance) / (1 / next_excess - 1 / excess);
      const double wait = 1 / next + (1 / target - 1 / next_excess) * slope;
      chance = next;
      excess = next_excess;
      const bool trusted = round < secant_rounds && slope > 0 && wait > 1 && std::isfinite(wait);
      next = trusted ? 1 / wait : excess > slack ? chance / 2 : std::min(1.0, chance * 1.5);
    }
    return affordable > 0 ? affordable : next;
  }

  /// The worst gain of the chain whose state 2i is state i at rest, and 2i + 1 the same on a lap.
  double gain_of_mixture(const Strategy& rest, const Strategy& lap, double chance) const {
    Mdp chain;
    const auto follow = [&](Index choice, double weight, bool on_lap) {
      if (weight <= 0) return 0.0;
      for (const Index transition : mdp_.transitions(choice)) {
        chain.add_transition(2 * mdp_.target[transition] + (on_lap && !accepting_[transition] ? 1 : 0),
                             weight * mdp_.probability[transition]);
      }
      return weight * mdp_.cost[choice];
    };
    for (const Index state : mdp_.states()) {
      for (const double lapping : {chance, 1.0}) {
        const double resting_cost = follow(rest[state], 1 - lapping, false);
        chain.end_choice(resting_cost + follow(lap[state], lapping, true));
        chain.end_state();
      }
    }
    const Values gains = LongRun(chain, first_choices(chain), progress_).averages(chain.cost.expanded()).value;
    return *std::max_element(gains.begin(), gains.end());
  }

  DerivedMdp sub_mdp_;
  const Mdp& mdp_;
  Progress& progress_;
  Mask accepting_;
  Values chances_;
};

/// The least positive cost of a choice within the component, or 1 if that is less.
double smallest_cost(const Mdp& mdp, const EndComponents& accepting, Index component) {
  double smallest = 1;
  for (const Index state : accepting.states.members[component]) {
    for (const Index choice : mdp.choices(state)) {
      if (accepting.stays[choice] && mdp.cost[choice] > 0) smallest = std::min(smallest, mdp.cost[choice]);
    }
  }
  return smallest;
}

double slack_for(const Mdp& mdp, const EndComponents& accepting, Index component, double gain, GainSlack slack) {
  constexpr double least_share = 1e-9;  // With no slack at all there would be no laps, and the task would fail.
  const double scale = gain > 0 ? gain : smallest_cost(mdp, accepting, component);
  const double one_percent = scale / 100;
  return std::max(slack.requested.value_or(std::min(one_percent, slack.largest_default)), scale * least_share);
}

}  // namespace

RecurrentStrategy plan_recurrent_strategy(const Mdp& mdp, const Mask& accepting_edges, const EndComponents& accepting,
                                          const Gains& gains, GainSlack gain_slack, Progress& progress) {
  GainOptimalStrategy optimal = gain_optimal_strategy(mdp, accepting_edges, accepting, gains.gain_optimal, progress);
  RecurrentStrategy recurrent{std::move(optimal.strategy), Strategy(mdp.state_count(), none),
                              Numbers::repeated(mdp.state_count(), 0), std::move(optimal.steps_left_in_lap)};
  for (const Index component : indices(accepting.size())) {
    if (optimal.laps[component] && gain_slack.requested.value_or(0) == 0) continue;
    const double gain = gains.least.value[component];
    PaceSearch(mdp, accepting_edges, accepting, component, progress)
        .spend(gain, slack_for(mdp, accepting, component, gain, gain_slack), accepting.states.members[component],
               recurrent);
  }
  return recurrent;
}

}  // namespace lcp
