#include "plan/gain_optimal_strategy.hpp"

#include <utility>

#include "model/accepting_mecs.hpp"
#include "solve/total_cost.hpp"

namespace lcp {
namespace {

/// On ice, a loop of least gain may take accepting edges only by a run of slips. Laps this slow count as none.
constexpr double slowest_free_lap = 1e6;
/// Rates of laps that differ by less count as equal: that is the error of the solver.
constexpr double lap_rate_tie = 1e-10;
/// On the way to a loop, the dearest choice weighs as much as this many steps. Cost all but decides, and yet free
/// choices cannot cycle.
constexpr double steps_per_dearest_choice = 1000;

struct StepOptions {
  double cost_weight = 0;        ///< A step counts as 1 plus this times its cost.
  double most_steps = infinity;  ///< Where more steps than this are needed, there is no choice.
};

/// In the marked states, the allowed choices that take the fewest expected steps to a transition that arrives, or to
/// another state. `arrives(state, transitions)` tells whether any of them does.
template <class Allowed, class Arrives>
TotalCost minimise_steps(const Mdp& mdp, Mask states, Allowed allowed, Arrives arrives, StepOptions options,
                         Progress& progress) {
  const auto add_choices = [&](Index state, ChoiceList& choices) {
    const bool may_arrive = arrives(state, mdp.transitions(mdp.choices(state)));
    for (const Index choice : mdp.choices(state)) {
      if (!allowed(state, choice)) continue;
      choices.copy_choice(mdp, choice, 1 + options.cost_weight * mdp.cost[choice], [&](Index transition) {
        return may_arrive && arrives(state, IndexRange{transition, transition + 1});
      });
    }
    if (options.most_steps < infinity) choices.add_ending(options.most_steps, none);
  };
  return optimise_total_cost(MdpView{mdp, std::move(states), add_choices}, Objective::minimise, progress);
}

/// Above 0.
double dearest_cost(const Mdp& mdp, const EndComponents& components) {
  double dearest = 1e-100;
  for (const Index choice : indices(mdp.choice_count())) {
    if (mdp.cost[choice] > dearest && components.stays[choice]) dearest = mdp.cost[choice];
  }
  return dearest;
}

/// Narrows the gain-optimal choices to those of the most frequent laps, wherever hurrying each lap might not give
/// those. If all laps of a component end in one state, it does.
Mask with_most_frequent_laps(const Mdp& mdp, const Mask& accepting, const EndComponents& components,
                             const EndComponents& loops, Progress& progress) {
  std::vector<Index> lap_end(components.size(), none);
  Mask has_choice(components.size(), false);
  for (const Index state : mdp.states()) {
    if (!accepting.any_in(mdp.transitions(mdp.choices(state)))) continue;
    for (const Index choice : mdp.choices(state)) {
      if (!loops.stays[choice]) continue;
      for (const Index transition : mdp.transitions(choice)) {
        const Index component = components.states.of[state];
        if (!accepting[transition]) continue;
        has_choice[component] =
            has_choice[component] || (lap_end[component] != none && lap_end[component] != mdp.target[transition]);
        lap_end[component] = mdp.target[transition];
      }
    }
  }
  Mask kept = accepting_among(mdp, accepting, loops);
  const auto component_around = [&](Index loop) { return components.states.of[loops.states.members[loop][0]]; };
  for (const Index loop : indices_of(kept)) kept[loop] = kept[loop] && has_choice[component_around(loop)];
  if (!kept.any()) return loops.stays;

  const Values chances = accepting_chances(mdp, accepting);
  Mdp waiting = mdp;
  for (const Index choice : indices_of(chances)) waiting.cost.edit()[choice] = 1 - chances[choice];
  const EndComponents candidates = select_components(mdp, loops, kept);
  const Gains waits = least_gains(waiting, candidates, progress);
  Values least_wait(components.size(), infinity);
  for (const Index candidate : indices(candidates.size())) {
    double& least = least_wait[components.states.of[candidates.states.members[candidate][0]]];
    least = std::min(least, waits.least.value[candidate]);
  }
  Mask narrowed = loops.stays;
  for (const Index state : mdp.states()) {
    if (!candidates.contains(state)) continue;
    for (const Index choice : mdp.choices(state)) {
      narrowed[choice] = waits.gain_optimal[choice] && waits.least.value[candidates.states.of[state]] <=
                                                           least_wait[components.states.of[state]] + lap_rate_tie;
    }
  }
  return narrowed;
}

}  // namespace

Values accepting_chances(const Mdp& mdp, const Mask& accepting) {
  Values chances(mdp.choice_count(), 0);
  for (const Index choice : indices_of(chances)) {
    if (!accepting.any_in(mdp.transitions(choice))) continue;
    bool surely = true;
    for (const Index transition : mdp.transitions(choice)) {
      chances[choice] += accepting[transition] ? mdp.probability[transition] : 0;
      surely = surely && accepting[transition];
    }
    chances[choice] = surely ? 1 : std::min(1.0, chances[choice]);
  }
  return chances;
}

GainOptimalStrategy gain_optimal_strategy(const Mdp& mdp, const Mask& accepting, const EndComponents& components,
                                          const Mask& gain_optimal, Progress& progress) {
  EndComponents loops = narrowed_components(mdp, components, gain_optimal, progress);
  if (Mask narrowed = with_most_frequent_laps(mdp, accepting, components, loops, progress); narrowed != loops.stays)
    loops = maximal_end_components(mdp, std::move(narrowed), progress);
  Mask kept = accepting_among(mdp, accepting, loops);
  Mask is_open(mdp.state_count());
  for (const Index state : mdp.states()) is_open[state] = loops.contains(state) && kept[loops.states.of[state]];
  const auto [steps_to_lap_end, within_loop] = minimise_steps(
      mdp, is_open, [&](Index /*state*/, Index choice) { return loops.stays[choice]; },
      [&](Index /*state*/, IndexRange transitions) { return accepting.any_in(transitions); },
      {.most_steps = slowest_free_lap}, progress);
  for (const Index state : mdp.states()) {
    if (loops.contains(state) && within_loop[state] == none) kept[loops.states.of[state]] = false;
  }
  GainOptimalStrategy optimal{{}, Mask(components.size(), false)};
  const auto component_around = [&](Index loop) { return components.states.of[loops.states.members[loop][0]]; };
  for (const Index loop : indices_of(kept)) {
    if (kept[loop]) optimal.laps[component_around(loop)] = true;
  }
  for (const Index loop : indices_of(kept)) kept[loop] = kept[loop] || !optimal.laps[component_around(loop)];
  const EndComponents resting = select_components(mdp, std::move(loops), kept);

  const auto is_on_lap = [&](Index state) {
    return resting.contains(state) && optimal.laps[components.states.of[state]];
  };
  for (const Index state : mdp.states()) is_open[state] = components.contains(state) && !is_on_lap(state);
  optimal.strategy =
      minimise_steps(
          mdp, is_open,
          [&](Index state, Index choice) { return (resting.contains(state) ? resting : components).stays[choice]; },
          [&](Index state, IndexRange /*transitions*/) { return resting.contains(state); },
          {.cost_weight = steps_per_dearest_choice / dearest_cost(mdp, components)}, progress)
          .strategy;
  optimal.steps_left_in_lap.resize(mdp.state_count());
  for (const Index state : mdp.states()) {
    if (!is_on_lap(state)) continue;
    optimal.strategy[state] = within_loop[state];
    optimal.steps_left_in_lap[state] = static_cast<float>(steps_to_lap_end.value[state]);
  }
  return optimal;
}

Strategy quickest_lap_strategy(const Mdp& mdp, const Mask& accepting, Progress& progress) {
  return minimise_steps(
             mdp, Mask(mdp.state_count(), true), [](Index /*state*/, Index /*choice*/) { return true; },
             [&](Index /*state*/, IndexRange transitions) { return accepting.any_in(transitions); }, {}, progress)
      .strategy;
}

}  // namespace lcp
