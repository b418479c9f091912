#pragma once

#include <string>
#include <vector>

#include "learn/named_counts.hpp"
#include "learn/survey.hpp"

namespace lcp {

// One line of JSON goes to an outside simulator, and one comes back. See docs/own-simulator.md.

/// `[[state, action, count], ...]` and a line break.
std::string write_requests(const std::vector<Request>& requests, const WorldInfo& info);

/// `[{state: count, ...}, ...]`. Throws `InputError` unless it answers every request in full.
std::vector<std::vector<Outcome>> read_replies(const std::string& line, const std::vector<Request>& requests,
                                               const NameIndex& names);

/// Throws `InputError` unless `total` is the number of tries that were asked for.
void require_all_drawn(double total, Request request, const Place& place);

// In episodes, the request is a reset or one step.

inline constexpr std::string_view reset_request = "{\"reset\":true}\n";
std::string write_step_request(const std::string& action);

struct EpisodeReply {
  std::string state;
  std::optional<StateFacts> facts;
  bool is_truncated;
};

/// Throws `InputError`. Unless it `needs_facts`, a reply may have the state alone.
EpisodeReply read_episode_reply(const std::string& line, bool needs_facts);

}  // namespace lcp
