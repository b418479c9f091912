#include "learn/long_run_bounds.hpp"

namespace lcp {

GainBound bound_gain(const IntervalMdp& model, const EndComponents& components, Index component, Aim nature,
                     double tolerance, Progress& progress) {
  const auto members = components.states.members[component];
  IntervalMdp enclosure;
  for (const Index state : members) {
    for (const Index choice : model.mdp.choices(state)) {
      if (components.stays[choice]) enclosure.copy_choice(model, choice, model.mdp.cost[choice]);
    }
    enclosure.mdp.end_state();
    enclosure.initial.push_back({count_of(enclosure.initial), 1.0 / count_of(members)});
  }
  for (Index& target : enclosure.mdp.target) target = place_among(members, target);

  RelativeIteration iteration(enclosure.mdp);
  const BoxExpectation expectation(enclosure.mdp, enclosure.boxes, nature);
  const std::size_t most_steps = std::max<std::size_t>(200, 20'000'000 / (enclosure.mdp.target.size() + 100));
  for (std::size_t steps = 0; steps < most_steps && iteration.upper() - iteration.lower() > tolerance; ++steps)
    iteration.step(expectation, progress);

  const double gain = nature == Aim::minimise ? iteration.lower() : iteration.upper();
  Values bias = iteration.bias();
  Strategy greedy = iteration.greedy();
  GainBound bound{gain, unmerged(std::move(enclosure), std::move(bias))};
  bound.solution.greedy = std::move(greedy);
  bound.solution.nature = nature;
  return bound;
}

}  // namespace lcp
