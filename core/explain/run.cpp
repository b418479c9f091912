#include "explain/run.hpp"

#include "explain/prospects.hpp"
#include "explain/rollouts.hpp"
#include "support/error.hpp"

namespace lcp {

namespace {

constexpr auto probability_of = [](const auto& option) { return option.probability; };

WorldState draw_successor(const World& world, Index pair, Random& random) {
  const Dynamics& dynamics = world.dynamics;
  if (dynamics.transitions(pair).empty()) throw InputError({"No sample shows where that action leads."});
  return WorldState{dynamics.target[random.pick(dynamics.transitions(pair),
                                                [&](Index option) { return dynamics.probability[option]; })]};
}

RunStep arrive_by_hand(const Solution& solution, AutomatonState automaton_state, WorldState state, double cost) {
  const Automaton::Edge edge = solution.automaton.read(automaton_state, solution.built.world.space.letter_at(state));
  return {{{state, edge.target}, Mode::travelling}, edge.accepting, cost};
}

std::vector<RunStep> simulate_continuous_run(const Solution& solution, const ContinuousDynamics& system, Index steps,
                                             Random& random) {
  const Controller controller = solution.controller();
  ContinuousRun continuous(controller, system, random);
  std::vector<RunStep> run = {{.configuration = continuous.configuration(), .point = continuous.point()}};
  while (run.size() <= steps && !continuous.configuration().violated()) {
    const Move move = continuous.advance();
    append_step(run, solution, move, continuous.configuration().product_state.world);
    run.back().point = continuous.point();
  }
  return run;
}

}  // namespace

void append_step(std::vector<RunStep>& run, const Solution& solution, const Move& move, WorldState next) {
  const StateSpace& space = solution.built.world.space;
  const Configuration here = run.back().configuration;
  const Arrival arrival = solution.controller().arrive(here, move, next);
  run.back().action = move.action;
  run.back().configuration.mode = move.mode;
  run.push_back({arrival.configuration, arrival.accepting,
                 run.back().cost + space.cost[space.pair(here.product_state.world, move.action)]});
}

std::vector<RunStep> simulate_run(const Solution& solution, std::uint64_t seed, Index steps) {
  const World& world = solution.built.world;
  const Controller controller = solution.controller();
  Random random(seed);
  if (const ContinuousDynamics* system = solution.built.info->continuous_dynamics())
    return simulate_continuous_run(solution, *system, steps, random);
  std::vector<RunStep> run = {{controller.start(random.pick(world.space.initial, probability_of).state)}};
  while (run.size() <= steps && !run.back().configuration.violated()) {
    const Configuration here = run.back().configuration;
    const Move move = random.pick(controller.moves(here), probability_of);
    const Index pair = world.space.pair(here.product_state.world, move.action);
    if (world.dynamics.transitions(pair).empty()) break;
    append_step(run, solution, move, draw_successor(world, pair, random));
  }
  return run;
}

std::vector<RunStep> run_to_watch(const Solution& solution, std::uint64_t seed) {
  constexpr Index longest = 5000;
  constexpr Index laps_shown = 3;
  constexpr Index settled_steps_shown = 24;  // Fewer if the agent stands still.
  constexpr Index still_steps_shown = 3;
  constexpr Index hopeless_steps_shown = 3;
  constexpr Index longest_wait_for_lap = 1000;
  std::vector<RunStep> run = simulate_run(solution, seed, longest);
  Index settled_steps = 0;
  Index hopeless_steps = 0;
  Index laps = 0;
  Index unchanged_steps = 0;
  for (Index step = 1; step < run.size() && !run[step].configuration.violated(); ++step) {
    const Configuration here = run[step].configuration;
    settled_steps = here.mode == Mode::travelling ? 0 : settled_steps + 1;
    laps = here.mode == Mode::travelling ? 0 : laps + (run[step].accepting ? 1 : 0);
    if (solution.dynamics_are_true && prospect_of(solution, here.product_state).value_or(Prospect{}).chance == 0)
      ++hopeless_steps;
    unchanged_steps =
        here.product_state.world == run[step - 1].configuration.product_state.world ? unchanged_steps + 1 : 0;
    const bool seen_enough =
        laps >= laps_shown && (settled_steps >= settled_steps_shown || unchanged_steps >= still_steps_shown);
    if (seen_enough || hopeless_steps > hopeless_steps_shown ||
        (laps < laps_shown && settled_steps > longest_wait_for_lap))
      run.resize(step + 1);
  }
  run.back().action.reset();
  return run;
}

RunStep start_by_hand(const Solution& solution, std::uint64_t seed) {
  return arrive_by_hand(solution, AutomatonState::initial,
                        Random(seed).pick(solution.built.world.space.initial, probability_of).state, 0);
}

RunStep step_by_hand(const Solution& solution, ProductState from, Action action, std::uint64_t seed) {
  const World& world = solution.built.world;
  const Index pair = world.space.pair(from.world, action);
  Random random(seed);
  return arrive_by_hand(solution, from.automaton, draw_successor(world, pair, random), world.space.cost[pair]);
}

}  // namespace lcp
