#pragma once

#include <memory>
#include <string>

#include "model/simulator.hpp"

namespace lcp {

/// What a world's numbers mean to its author.
class Legend {
 public:
  virtual ~Legend() = default;

  virtual std::string state_name(WorldState state) const = 0;
  virtual std::string action_name(WorldState state, Action action) const = 0;
  /// The simulator of a world whose dynamics are a program, not a table; else null.
  virtual std::unique_ptr<Simulator> simulator(const Outline& /*outline*/, std::uint64_t /*seed*/) const {
    return nullptr;
  }
};

struct BuiltWorld {
  World world;
  std::shared_ptr<const Legend> legend;
};

}  // namespace lcp
