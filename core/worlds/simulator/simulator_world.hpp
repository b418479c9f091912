#pragma once

#include "worlds/world_description.hpp"

namespace lcp {

/// A world of which only a simulator or a log can tell anything.
class SimulatorWorld final : public PlainWorldDescription {
 public:
  bool is_discovered() const override { return true; }
  std::vector<std::string> labels() const override { return {}; }

  BuiltWorld build(StateSet states, const Limits& /*limits*/, Progress& /*progress*/) const override {
    if (states == StateSet::reachable) {
      throw InputError(
          {"Nothing is known of this world, so it can only be learned, from a simulator or a log of yours. On the "
           "command line, that is lcp learn with --simulator or --log.",
           {"world"}});
    }
    BuiltWorld built;
    StateSpace& space = built.world.space;
    space.is_complete = space.start_is_known = false;
    space.is_discovered = true;
    return built;
  }
};

}  // namespace lcp
