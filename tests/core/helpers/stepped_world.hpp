#pragma once

#include "referee/referee.hpp"
#include "session/learning_job.hpp"

namespace lcp::testing {

/// The world as a stranger's simulator would have it: its states are just names, its actions are in order of name, and
/// it may have more starts, and states without actions.
referee::World as_a_stranger(referee::World world, Random& random);

/// Lets a job discover such a world. It cuts episodes off after `most_steps`.
class SteppedWorld final : public Environment {
 public:
  SteppedWorld(const referee::World& world, LearningJob& job, Index most_steps = none)
      : world_(world), job_(job), random_(job.seed()), most_steps_(most_steps) {}

  Observation reset() override;
  Observation step(Action action) override;

 private:
  Observation arrive(const std::map<int, double>& chances);

  const referee::World& world_;
  LearningJob& job_;
  Random random_;
  Index most_steps_;
  Index steps_ = 0;
  int here_ = 0;
  std::map<int, WorldState> met_;
  std::set<int> starts_;
};

}  // namespace lcp::testing
