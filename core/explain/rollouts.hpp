#pragma once

#include <optional>

#include "model/environment.hpp"
#include "plan/policy.hpp"
#include "support/interval.hpp"
#include "support/progress.hpp"
#include "worlds/continuous_dynamics.hpp"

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

/// One episode after another. Nothing if one is cut off before the horizon.
std::optional<Rollouts> roll_out(const Controller& controller, const Automaton& automaton, Environment& environment,
                                 const StateSpace& space, Index horizon, std::uint64_t seed, Progress& progress);

/// A run of a continuous system, which the policy sees only through its bins.
class ContinuousRun {
 public:
  ContinuousRun(const Controller& controller, const ContinuousDynamics& system, Random& random);

  const Point& point() const { return point_; }
  Configuration configuration() const { return configuration_; }
  /// Draws the policy's move, and makes it.
  Move advance();

 private:
  const Controller& controller_;
  const ContinuousDynamics& system_;
  Random& random_;
  Point point_;
  Configuration configuration_;
};

Rollouts roll_out(const Controller& controller, const Automaton& automaton, const ContinuousDynamics& system,
                  Index horizon, std::uint64_t seed, Progress& progress);

}  // namespace lcp
