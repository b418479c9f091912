#pragma once

#include "learn/certified/proof/confidence.hpp"
#include "plan/policy.hpp"
#include "worlds/mountain_car/mountain_car.hpp"

namespace lcp {

/// What runs show about a policy whose true dynamics are no table.
struct Rollouts {
  Index runs = 0;
  Index horizon = 0;
  double success = 0;     ///< The share of runs that end with the automaton on an accepting cycle.
  Interval bounds{0, 1};  ///< On the true share, with 95% confidence.
};

inline constexpr Index rollout_count = 1000;

/// Steps all runs together, so that each step is one batch for the simulator.
Rollouts roll_out(const Controller& controller, const Automaton& automaton, Simulator& simulator, Index horizon,
                  std::uint64_t seed, Progress& progress);

struct CarStep {
  Car car;
  Arrival arrival;
  Action action;  ///< That led here.
};

/// One run of the continuous car, which the policy sees only through its bins. At the goal it stands still.
std::vector<CarStep> drive_car(const Controller& controller, const CarInfo& info, Index steps, Random& random);

Rollouts roll_out(const Controller& controller, const Automaton& automaton, const CarInfo& info, Index horizon,
                  std::uint64_t seed, Progress& progress);

}  // namespace lcp
