#include "api/page_journey.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace lcp {
namespace {

/// How many shots lead up to one that matters. A large map has more of those, and gets fewer.
std::size_t lead_for(std::size_t locations) {
  constexpr std::size_t longest_lead = 24;
  constexpr std::size_t shots_in_all = 8000;
  return std::clamp<std::size_t>(shots_in_all / std::max<std::size_t>(1, locations), 1, longest_lead);
}

}  // namespace

JourneyFilmer::JourneyFilmer(Simulator& simulator, const WorldInfo& info, std::function<void(Json)> send)
    : simulator_(simulator),
      info_(info),
      send_(std::move(send)),
      is_visited_(info.location_count(simulator.space()), false),
      lead_(lead_for(is_visited_.size())) {}

std::vector<std::vector<Outcome>> JourneyFilmer::draw(const std::vector<Request>& requests) {
  std::vector<std::vector<Outcome>> outcomes = simulator_.draw(requests);
  // A reset shows only in that the next step begins elsewhere.
  if (steps_ == 0 || requests[0].state != here_) see(requests[0].state);
  ++steps_;
  see(outcomes[0][0].state);
  if (steps_ >= next_glimpse_) {
    constexpr std::uint64_t one_in_steps_so_far = 2;
    next_glimpse_ = steps_ + 1 + steps_ / one_in_steps_so_far;
    keep_recent();
  }
  return outcomes;
}

void JourneyFilmer::see(WorldState state) {
  here_ = state;
  if (recent_.size() == lead_) recent_.pop_front();
  recent_.push_back({steps_, state});
  const Index location = info_.location_of(state);
  if (!is_visited_[location]) keep_recent();
  is_visited_[location] = true;
}

void JourneyFilmer::keep_recent() {
  for (const Shot shot : recent_) kept_.push_back(shot);
  recent_.clear();
}

void JourneyFilmer::send_kept() {
  if (kept_.empty()) return;
  Json shots = Json::array();
  for (const Shot shot : kept_) {
    const Scenery scenery = info_.scenery(shot.state);
    Json& json = shots.emplace_back();
    json["steps"] = shot.steps;
    json["spot"] = info_.location_of(shot.state);
    json["movers"] = scenery.movers;
    json["collected"] = scenery.collected;
    json["facing"] = scenery.facing;
  }
  kept_.clear();
  send_(std::move(shots));
}

void JourneyFilmer::finish() {
  keep_recent();
  send_kept();
}

}  // namespace lcp
