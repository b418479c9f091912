#include "explain/rollouts.hpp"

#include "learn/confidence_sequence.hpp"
#include "support/portable_math.hpp"

namespace lcp {
namespace {

constexpr auto chance_of_option = [](const auto& option) { return option.probability; };

Rollouts summarise(const std::vector<Configuration>& ends, const Automaton& automaton, Index horizon) {
  constexpr double odds_of_95_percent = 20;
  const auto succeeded = [&](Configuration end) {
    return !end.violated() && automaton[end.product_state.automaton].on_accepting_cycle;
  };
  const auto successes = static_cast<double>(std::count_if(ends.begin(), ends.end(), succeeded));
  return {count_of(ends), horizon, successes / count_of(ends),
          confidence_sequence(successes, count_of(ends), portable_log(odds_of_95_percent))};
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

std::optional<Rollouts> roll_out(const Controller& controller, const Automaton& automaton, Environment& environment,
                                 const StateSpace& space, Index horizon, std::uint64_t seed, Progress& progress) {
  Random random(seed);
  std::vector<Configuration> ends;
  while (ends.size() < rollout_count) {
    Observation last = environment.reset();
    Configuration here = controller.start(last.state);
    for (Index step = 0; step < horizon && !here.violated(); ++step) {
      const Move move = random.pick(controller.moves(here), chance_of_option);
      if (!space.is_terminal(last.state)) {
        if (last.is_truncated) return std::nullopt;
        last = environment.step(move.action);
      }
      here = controller.arrive(here, move, last.state).configuration;
    }
    ends.push_back(here);
    progress.advance(100 * std::size_t{horizon});
  }
  return summarise(ends, automaton, horizon);
}

ContinuousRun::ContinuousRun(const Controller& controller, const ContinuousDynamics& system, Random& random)
    : controller_(controller),
      system_(system),
      random_(random),
      point_(system.draw_start(random)),
      configuration_(controller.start(system.bin_of(point_))) {}

Move ContinuousRun::advance() {
  const Move move = random_.pick(controller_.moves(configuration_), chance_of_option);
  system_.advance(point_, move.action);
  configuration_ = controller_.arrive(configuration_, move, system_.bin_of(point_)).configuration;
  return move;
}

Rollouts roll_out(const Controller& controller, const Automaton& automaton, const ContinuousDynamics& system,
                  Index horizon, std::uint64_t seed, Progress& progress) {
  Random random(seed);
  std::vector<Configuration> ends;
  while (ends.size() < rollout_count) {
    ContinuousRun run(controller, system, random);
    for (Index step = 0; step < horizon && !run.configuration().violated(); ++step) run.advance();
    ends.push_back(run.configuration());
    progress.advance(20 * std::size_t{horizon});
  }
  return summarise(ends, automaton, horizon);
}

}  // namespace lcp
