#pragma once

#include <unordered_map>

#include "learn/survey.hpp"
#include "worlds/listed_info.hpp"
#include "worlds/world_description.hpp"

namespace lcp {

/// Gives the alphabet a letter for every set of these labels, for states that may have any. Where it had no letters,
/// letter n has the labels whose bits are set in n.
void add_every_letter(Alphabet& alphabet, const std::vector<std::string>& labels);

/// Fills a world that was built without states, as they are met.
class Discovery {
 public:
  /// It refers to the world, whose letters must be those of `add_every_letter`, and begins with all that is `known`.
  Discovery(BuiltWorld& built, Survey known, const Limits& limits);

  /// Throws `InputError` about `place` if the state was met before and was different.
  WorldState meet(const std::string& name, const StateFacts& facts, const Place& place);
  void meet_start(WorldState state, const Place& place);

  const Survey& survey() const { return survey_; }
  /// The labels of the task that no state has had.
  Warnings unseen_labels() const;

 private:
  WorldState number(const std::string& name, const StateFacts& facts);

  StateSpace& space_;
  std::shared_ptr<ListedInfo> info_ = std::make_shared<ListedInfo>();
  Survey survey_;
  Limits limits_;
  std::unordered_map<std::string, Index> number_of_;
  Mask is_start_;
};

}  // namespace lcp
