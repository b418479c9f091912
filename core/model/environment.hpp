#pragma once

#include "model/simulator.hpp"

namespace lcp {

struct Observation {
  WorldState state;
  bool is_truncated = false;  ///< The episode was cut off, so that only a reset may follow.
};

/// A world that can only be reset and stepped. Either may add states to the space that it is of.
class Environment {
 public:
  virtual ~Environment() = default;

  virtual Observation reset() = 0;
  /// From where it stands, which is not a terminal state.
  virtual Observation step(Action action) = 0;
};

/// Allows no more than resets and steps of a simulator that could do more.
class SimulatedEnvironment final : public Environment {
 public:
  SimulatedEnvironment(Simulator& simulator, std::uint64_t seed) : simulator_(simulator), random_(seed) {}

  Observation reset() override {
    here_ = random_.pick(simulator_.space().initial, [](const auto& start) { return start.probability; }).state;
    return {here_};
  }
  Observation step(Action action) override {
    here_ = simulator_.draw({{here_, action, 1}})[0][0].state;
    return {here_};
  }

 private:
  Simulator& simulator_;
  Random random_;
  WorldState here_{};
};

}  // namespace lcp
