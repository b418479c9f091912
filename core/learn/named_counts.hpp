#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "learn/counts.hpp"
#include "support/error.hpp"
#include "worlds/world_info.hpp"

namespace lcp {

/// How often an action led from one state to another, in the world's own names.
struct NamedCount {
  std::string state;
  std::string action;
  std::string next;
  std::uint64_t count = 0;
  Place place = {};
};

/// Finds states and actions by name. Failing an exact match, case, spaces and a grid's "agent at" may differ, and
/// a grid's may be numbers.
class NameIndex {
 public:
  explicit NameIndex(const BuiltWorld& built);

  const StateSpace& space() const { return built_.world.space; }

  /// These throw `InputError` about `place`.
  WorldState state(const std::string& name, const Place& place) const;
  Action action(WorldState state, const std::string& name, const Place& place) const;

 private:
  const BuiltWorld& built_;
  std::vector<std::string> names_;
  std::unordered_map<std::string, Index> exact_;
  std::unordered_map<std::string, Index> loose_;  ///< `none` where two states look alike.
};

/// A state's samples go to its representative.
void add_named_counts(Counts& counts, const std::vector<NamedCount>& named, const NameIndex& names);

/// What `counts` has beyond `earlier`.
std::vector<NamedCount> name_new_counts(const Counts& counts, const Counts& earlier, const BuiltWorld& built);

}  // namespace lcp
