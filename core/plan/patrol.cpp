#include "plan/patrol.hpp"

#include <numeric>
#include <utility>

#include "plan/long_run.hpp"
#include "plan/total_cost.hpp"

namespace lcp {
namespace {

/// On ice, a loop of least gain may take accepting edges only by a run of slips. Laps this slow count as none.
constexpr double slowest_free_lap = 1e6;

struct Hurry {
  double cost_weight = 0;      ///< A step counts as 1 plus this times its cost.
  double patience = infinity;  ///< Where more steps than this are needed, there is no choice.
};

/// The allowed choices that take the fewest expected steps to a transition that `arrives(state, transition)`.

template <class Allowed, class Arrives>
Strategy hasten(const Mdp& mdp, Allowed allowed, Arrives arrives, Hurry hurry, Progress& progress) {
  constexpr Index finish = Product::violated;  // Any terminal state serves.
  DerivedMdp race;
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) {
      if (!allowed(state, choice)) continue;
      for (const Index transition : mdp.transitions(choice)) {
        race.mdp.add_transition(arrives(state, transition) ? finish : mdp.target[transition],
                                mdp.probability[transition]);
      }
      race.end_choice(1 + hurry.cost_weight * mdp.cost[choice], choice);
    }
    if (hurry.patience < infinity && race.mdp.choice_count() > race.mdp.first_choice.back()) {
      race.mdp.add_transition(finish, 1);
      race.end_choice(hurry.patience, none);
    }
    race.mdp.end_state();
  }
  return race.original(optimise_total_cost(race.mdp, Aim::minimise, progress).strategy);
}

/// Finds how often one component can afford a lap.
class LapBudget {
 public:
  LapBudget(const Product& product, const Patrol& patrol, const EndComponents& resting, std::span<const Index> members,
            Progress& progress)
      : product_(product), patrol_(patrol), resting_(resting), members_(members), progress_(progress) {}

  /// Close to the largest chance that adds at most `slack` to `least_gain`.
  double affordable_chance(double least_gain, double slack) const {
    const auto excess_at = [&](double chance) { return gain_at(chance) - least_gain; };
    double chance = 1;
    double excess = excess_at(chance);
    if (excess <= slack) return chance;
    // 1 / excess is close to linear in 1 / chance, as a lap costs about the same however long the rest before it.
    const double aim = slack * (1 - 1e-6);
    double next = aim / excess;
    double affordable = 0;
    for (Index round = 0; round < 100 && (round < 20 || affordable == 0); ++round) {
      const double next_excess = excess_at(next);
      if (next_excess <= slack) affordable = std::max(affordable, next);
      if (next_excess <= slack && next_excess >= slack * (1 - 1e-4)) break;
      const double slope = (1 / next - 1 / chance) / (1 / next_excess - 1 / excess);
      const double wait = 1 / next + (1 / aim - 1 / next_excess) * slope;
      chance = next;
      excess = next_excess;
      const bool trusted = round < 20 && slope > 0 && wait > 1 && std::isfinite(wait);
      next = trusted ? 1 / wait : excess > slack ? chance / 2 : std::min(1.0, chance * 1.5);
    }
    return affordable > 0 ? affordable : next;
  }

 private:
  /// The worst gain of the chain whose state 2i is member i at rest, and 2i + 1 the same on a lap.
  double gain_at(double chance) const {
    const Mdp& mdp = product_.mdp;
    Mdp chain;
    const auto follow = [&](Index choice, double weight, bool on_lap) {
      for (const Index transition : weight > 0 ? mdp.transitions(choice) : indices(0)) {
        const Index mode = on_lap && !product_.accepting[transition] ? 1 : 0;
        chain.add_transition(2 * place_among(members_, mdp.target[transition]) + mode,
                             weight * mdp.probability[transition]);
      }
      return weight * mdp.cost[choice];
    };
    for (const Index state : members_) {
      for (const double lapping : {resting_.contains(state) ? chance : 0.0, 1.0}) {
        const double resting_cost = follow(patrol_.rest[state], 1 - lapping, false);
        chain.end_choice(resting_cost + follow(patrol_.lap[state], lapping, true));
        chain.end_state();
      }
    }
    const Values gains = LongRun(chain, first_choices(chain), progress_).averages(chain.cost).value;
    return *std::max_element(gains.begin(), gains.end());
  }

  const Product& product_;
  const Patrol& patrol_;
  const EndComponents& resting_;
  std::span<const Index> members_;
  Progress& progress_;
};

double slack_for(const Mdp& mdp, const EndComponents& accepting, Index component, double gain, GainSlack slack) {
  double scale = gain > 0 ? gain : 1;
  for (const Index state : gain > 0 ? std::span<const Index>() : accepting.states.members[component]) {
    for (const Index choice : mdp.choices(state)) {
      if (accepting.stays[choice] && mdp.cost[choice] > 0) scale = std::min(scale, mdp.cost[choice]);
    }
  }
  // With no slack at all there would be no laps, and the task would fail.
  return std::max(slack.requested.value_or(std::min(scale / 100, slack.largest_default)), scale * 1e-9);
}

}  // namespace

Patrol plan_patrol(const Product& product, const EndComponents& accepting, const Gains& gains, GainSlack gain_slack,
                   Progress& progress) {
  const Mdp& mdp = product.mdp;
  const std::vector<Index>& component_of = accepting.states.of;
  const auto accepts = [&](Index /*state*/, Index transition) { return product.accepting[transition]; };
  EndComponents loops = maximal_end_components(mdp, gains.thrifty, progress);
  Mask kept = accepting_among(product, loops);
  const Strategy within_loop = hasten(
      mdp, [&](Index state, Index choice) { return loops.stays[choice] && kept[loops.states.of[state]]; }, accepts,
      {.patience = slowest_free_lap}, progress);
  for (const Index state : mdp.states()) {
    if (loops.contains(state) && within_loop[state] == none) kept[loops.states.of[state]] = false;
  }
  Mask laps_are_free(accepting.size(), false);
  const auto component_around = [&](Index loop) { return component_of[loops.states.members[loop][0]]; };
  for (const Index loop : indices_of(kept)) {
    if (kept[loop]) laps_are_free[component_around(loop)] = true;
  }
  for (const Index loop : indices_of(kept)) kept[loop] = kept[loop] || !laps_are_free[component_around(loop)];
  const EndComponents resting = select_components(mdp, std::move(loops), kept);

  const double dearest = std::accumulate(mdp.cost.begin(), mdp.cost.end(), 1e-100,
                                         [](double most, double cost) { return std::max(most, cost); });
  Patrol patrol;
  patrol.rest = hasten(
      mdp, [&](Index state, Index choice) { return (resting.contains(state) ? resting : accepting).stays[choice]; },
      [&](Index state, Index /*transition*/) { return resting.contains(state); }, {.cost_weight = 1000 / dearest},
      progress);
  for (const Index state : mdp.states()) {
    if (resting.contains(state) && laps_are_free[component_of[state]]) patrol.rest[state] = within_loop[state];
  }
  patrol.lap = hasten(
      mdp, [&](Index state, Index choice) { return accepting.stays[choice] && !laps_are_free[component_of[state]]; },
      accepts, {}, progress);

  patrol.lap_chance.assign(mdp.state_count(), 0);
  for (const Index component : indices(accepting.size())) {
    if (laps_are_free[component]) continue;
    const auto members = accepting.states.members[component];
    const double gain = gains.least.value[component];
    const double chance = LapBudget(product, patrol, resting, members, progress)
                              .affordable_chance(gain, slack_for(mdp, accepting, component, gain, gain_slack));
    for (const Index state : members) patrol.lap_chance[state] = resting.contains(state) ? chance : 0;
  }
  return patrol;
}

}  // namespace lcp
