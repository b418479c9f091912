#include "explain/rollouts.hpp"

#include "support/portable_math.hpp"

namespace lcp {
namespace {

constexpr auto chance_of_option = [](const auto& option) { return option.probability; };

Rollouts summarise(const std::vector<Configuration>& ends, const Automaton& automaton, Index horizon) {
  const auto succeeded = [&](Configuration end) {
    return !end.violated() && automaton[end.product_state.automaton].on_accepting_cycle;
  };
  const auto successes = static_cast<double>(std::count_if(ends.begin(), ends.end(), succeeded));
  return {count_of(ends), horizon, successes / count_of(ends),
          confidence_sequence(successes, count_of(ends), portable_log(20))};
}

}  // namespace

Rollouts roll_out(const Controller& controller, const Automaton& automaton, Simulator& simulator, Index horizon,
                  std::uint64_t seed, Progress& progress) {
  Random random(seed);
  std::vector<Configuration> runs;
  while (runs.size() < rollout_count)
    runs.push_back(controller.start(random.pick(simulator.space().initial, chance_of_option).state));
  for (Index step = 0; step < horizon; ++step) {
    std::vector<Request> requests;
    std::vector<std::pair<Index, Move>> movers;
    for (const Index run : indices_of(runs)) {
      if (runs[run].violated()) continue;
      movers.emplace_back(run, random.pick(controller.moves(runs[run]), chance_of_option));
      requests.push_back({runs[run].product_state.world, movers.back().second.action, 1});
    }
    if (requests.empty()) break;
    const auto replies = simulator.draw(requests);
    for (const Index number : indices_of(movers)) {
      Configuration& configuration = runs[movers[number].first];
      configuration = controller.arrive(configuration, movers[number].second, replies[number][0].state).configuration;
    }
    progress.advance(100 * requests.size());
  }
  return summarise(runs, automaton, horizon);
}

std::vector<CarStep> drive_car(const Controller& controller, const CarInfo& info, Index steps, Random& random) {
  const Car start = draw_starting_car(random);
  std::vector<CarStep> run = {{start, {controller.start(info.bin_of(start)), false}, Action{}}};
  while (run.size() <= steps && !run.back().arrival.configuration.violated()) {
    const Configuration here = run.back().arrival.configuration;
    const Move move = random.pick(controller.moves(here), chance_of_option);
    const Car next = info.is_goal(here.product_state.world) ? run.back().car : drive(run.back().car, move.action);
    run.push_back({next, controller.arrive(here, move, info.bin_of(next)), move.action});
  }
  return run;
}

Rollouts roll_out(const Controller& controller, const Automaton& automaton, const CarInfo& info, Index horizon,
                  std::uint64_t seed, Progress& progress) {
  Random random(seed);
  std::vector<Configuration> ends;
  while (ends.size() < rollout_count) {
    ends.push_back(drive_car(controller, info, horizon, random).back().arrival.configuration);
    progress.advance(20 * std::size_t{horizon});
  }
  return summarise(ends, automaton, horizon);
}

}  // namespace lcp
