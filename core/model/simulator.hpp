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

struct Request {
  WorldState state;
  Action action;
  std::uint64_t count;
};

/// All that a learner may see of a world: the paper's generative model.
class Simulator {
 public:
  virtual ~Simulator() = default;

  virtual const StateSpace& space() const = 0;
  /// For each request, where its `count` tries led. The tries must be independent of each other and of all earlier
  /// ones.
  virtual std::vector<std::vector<Outcome>> draw(const std::vector<Request>& requests) = 0;
  virtual bool can_draw() const { return true; }
  /// Whether many tries cost no more than one. If not, batches are kept small and huge budgets refused.
  virtual bool draws_in_bulk() const { return false; }

  std::uint64_t most_samples() const { return draws_in_bulk() ? limit::samples : limit::single_draws; }
};

/// Tells the space, and refuses to draw.
class NoSimulator final : public Simulator {
 public:
  explicit NoSimulator(const StateSpace& space) : space_(space) {}

  const StateSpace& space() const override { return space_; }
  bool can_draw() const override { return false; }
  std::vector<std::vector<Outcome>> draw(const std::vector<Request>& requests) override;

 private:
  const StateSpace& space_;
};

/// Hides a known world. Many tries are one multinomial draw.
class WorldSimulator final : public Simulator {
 public:
  WorldSimulator(const World& world, std::uint64_t seed) : world_(world), random_(seed) {}

  const StateSpace& space() const override { return world_.space; }
  std::vector<std::vector<Outcome>> draw(const std::vector<Request>& requests) override;
  bool draws_in_bulk() const override { return true; }

 private:
  std::vector<Outcome> draw_one(Request request);

  const World& world_;
  Random random_;
};

}  // namespace lcp
