#pragma once

#include <string>
#include <vector>

#include "learn/named_counts.hpp"

namespace lcp {

// One line of JSON goes to an outside simulator, and one comes back. See docs/own-simulator.md.

/// `[[state, action, count], ...]` and a line break.
std::string write_requests(const std::vector<Request>& requests, const WorldInfo& info);

/// `[{state: count, ...}, ...]`. Throws `InputError` unless it answers every request in full.
std::vector<std::vector<Outcome>> read_replies(const std::string& line, const std::vector<Request>& requests,
                                               const NameIndex& names);

/// Throws `InputError` unless `total` is the number of tries that were asked for.
void require_all_drawn(double total, Request request, const Place& place);

}  // namespace lcp
