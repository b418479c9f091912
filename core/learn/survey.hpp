#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>

#include "support/error.hpp"

namespace lcp {

/// The name of the one action of a state that has none, or of which none is known.
inline constexpr std::string_view no_action = "(none)";

/// What a simulator or a log tells of a state.
struct StateFacts {
  std::set<std::string> labels = {};
  std::map<std::string, double> costs = {};  ///< By action.
  bool has_all_actions = true;               ///< A log shows only those that were taken.
};

/// What a run or a log has found out about a world that was not known beforehand, beside where its actions lead.
struct Survey {
  std::map<std::string, StateFacts> states = {};
  std::map<std::string, std::uint64_t> starts = {};  ///< How many episodes began there.
  /// Of a log that does not mark its episodes: the state that all are taken to begin in. It then has no `starts`.
  std::string only_start = {};

  /// These throw `InputError` about `place` if the two cannot be of one world.
  void add_state(const std::string& name, const StateFacts& facts, const Place& place);
  void add(const Survey& other, const Place& place);
};

}  // namespace lcp
