#pragma once

#include "plan/draft_policy.hpp"
#include "session/answer.hpp"

namespace lcp {

/// What a map shows of a draft, with all but the agent as at the start.
struct DraftPicture {
  std::vector<std::optional<Index>> action_symbols;  ///< By location.
  std::vector<Index> route;
};

/// Follows the edits of a planned map with a `DraftPolicy`, until there is time to plan again.
class Draft {
 public:
  /// It refers to the answer, which must have been planned for that scenario.
  Draft(const Answer& answer, const Scenario& scenario);

  /// Nothing if this edit, or an earlier one, needs planning: if more than the map has changed, the start has no way to
  /// go, or the edit bears on too much.
  std::optional<DraftPicture> after_edit(const Scenario& edited, const Limits& limits, Progress& progress);

 private:
  bool suits(const Scenario& scenario) const;
  bool adopt_letters(StateSpace& space) const;
  std::optional<DraftPicture> picture_of(const BuiltWorld& built) const;

  const Answer& answer_;
  std::string spec_;
  bool is_given_up_;
  // Made at the first edit.
  std::optional<DraftPolicy> policy_;
  std::optional<WorldLikeness> likeness_;
};

}  // namespace lcp
