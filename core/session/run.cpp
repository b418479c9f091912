#include "session/run.hpp"

namespace lcp {

std::vector<RunStep> simulate_run(const Answer& answer, std::uint64_t seed, Index steps) {
  const World& world = answer.built.world;
  const Controller controller = answer.controller();
  const auto probability_of = [](const auto& option) { return option.probability; };
  Random random(seed);
  std::vector<RunStep> run = {{controller.start(random.pick(world.outline.initial, probability_of).state)}};
  while (run.size() <= steps && !run.back().position.violated()) {
    const Position here = run.back().position;
    const Move move = random.pick(controller.moves(here), probability_of);
    const Index pair = world.outline.pair(here.situation.world, move.action);
    const Index transition =
        random.pick(world.dynamics.transitions(pair), [&](Index option) { return world.dynamics.probability[option]; });
    const Arrival arrival = controller.arrive(here, move, WorldState{world.dynamics.target[transition]});
    run.back().action = move.action;
    run.back().position.mode = move.mode;
    run.push_back({arrival.position, arrival.accepting, run.back().cost + world.outline.cost[pair]});
  }
  return run;
}

}  // namespace lcp
