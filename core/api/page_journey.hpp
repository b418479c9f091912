#pragma once

#include <array>
#include <functional>

#include "formats/report/json_parts.hpp"

namespace lcp {

/// Stands between a learner's episodes and their simulator, and films where the agent goes. It changes no draw.
///
/// Millions of steps cannot be watched. So it keeps the few that lead up to each first visit of a location, and now and
/// then a few more. The agent is therefore seen in every location that it has been to.
class JourneyFilmer final : public Simulator {
 public:
  /// Each request must be one step. `send` gets the film piece by piece, as lists of shots.
  JourneyFilmer(Simulator& simulator, const WorldInfo& info, std::function<void(Json)> send);

  const StateSpace& space() const override { return simulator_.space(); }
  bool can_draw() const override { return simulator_.can_draw(); }
  bool draws_in_bulk() const override { return simulator_.draws_in_bulk(); }
  std::vector<std::vector<Outcome>> draw(const std::vector<Request>& requests) override;

  std::uint64_t steps() const { return steps_; }
  /// Sends what has been kept since it last did.
  void send_kept();
  /// The same, with the very last steps.
  void finish();

 private:
  struct Shot {
    std::uint64_t steps;  ///< Taken so far. A reset is none.
    WorldState state;
  };

  static constexpr std::size_t longest_lead = 24;

  void see(WorldState state);
  void keep_recent();

  Simulator& simulator_;
  const WorldInfo& info_;
  std::function<void(Json)> send_;
  Mask is_visited_;  ///< By location.
  std::size_t shots_ = 0;
  std::uint64_t steps_ = 0;
  std::uint64_t next_glimpse_ = 0;
  WorldState here_{};
  std::array<Shot, longest_lead> recent_{};  ///< A ring.
  std::uint64_t seen_since_kept_ = 0;
  std::vector<Shot> kept_;
};

}  // namespace lcp
