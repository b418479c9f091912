#pragma once

#include <cstdint>
#include <vector>

#include "model/world.hpp"
#include "support/random.hpp"

namespace lcp {

struct Outcome {
  WorldState state;
  std::uint64_t count;
};

/// All that a learner may see of a world: the paper's generative model.
class Simulator {
 public:
  virtual ~Simulator() = default;

  virtual const Outline& outline() const = 0;
  /// Where `count` independent tries of the action led.
  virtual std::vector<Outcome> draw(WorldState state, Action action, std::uint64_t count) = 0;
};

/// Hides a known world. Many tries are one multinomial draw.
class WorldSimulator final : public Simulator {
 public:
  WorldSimulator(const World& world, std::uint64_t seed) : world_(world), random_(seed) {}

  const Outline& outline() const override { return world_.outline; }
  std::vector<Outcome> draw(WorldState state, Action action, std::uint64_t count) override;

 private:
  const World& world_;
  Random random_;
};

}  // namespace lcp
