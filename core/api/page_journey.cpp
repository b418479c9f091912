#include "api/page_journey.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace lcp {

JourneyFilmer::JourneyFilmer(Simulator& simulator, const WorldInfo& info, std::function<void(Json)> send)
    : simulator_(simulator),
      info_(info),
      send_(std::move(send)),
      is_visited_(info.location_count(simulator.space()), false) {}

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
  recent_[seen_since_kept_++ % longest_lead] = {steps_, state};
  const Index location = info_.location_of(state);
  if (is_visited_[location]) return;
  is_visited_[location] = true;
  keep_recent();
}

void JourneyFilmer::keep_recent() {
  // A large map has many first visits, so fewer shots lead up to each once the slow opening is over.
  constexpr std::size_t opening_shots = 1500;
  constexpr std::size_t later_shots = 12'000;
  const std::uint64_t lead = shots_ < opening_shots
                                 ? longest_lead
                                 : std::clamp<std::size_t>(later_shots / is_visited_.size(), 1, longest_lead);
  for (std::uint64_t back = std::min(lead, seen_since_kept_); back > 0; --back, ++shots_)
    kept_.push_back(recent_[(seen_since_kept_ - back) % longest_lead]);
  seen_since_kept_ = 0;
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
  if (steps_ == 0) return;
  keep_recent();
  send_kept();
}

}  // namespace lcp
