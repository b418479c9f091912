#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lcp {

/// The atoms that a world offers to a task.
struct Vocabulary {
  /// A condition on the world's variables. It serves as a label of that name.
  struct Condition {
    std::string name;
    std::size_t bytes;
  };

  /// Something of the world that is no label but may be taken for one, such as a door.
  struct Lookalike {
    std::string remark;      ///< Continues a sentence that begins with its name.
    std::string label = {};  ///< One that holds just where it is.
  };

  std::vector<std::string> labels;
  /// The condition that begins at `position`, if one does; with `is_whole`, only one that fills the text.
  /// Unset for a world without variables.
  std::function<std::optional<Condition>(std::string_view text, std::size_t position, bool is_whole)> condition_at = {};
  /// May be unset.
  std::function<std::optional<Lookalike>(std::string_view word)> lookalike = {};
  bool is_open = false;  ///< Any name may be a label: nobody knows yet which occur.

  bool has_label(std::string_view name) const {
    return is_open || std::find(labels.begin(), labels.end(), name) != labels.end();
  }
  /// Whether a name in quotes is a label or a condition.
  bool knows(std::string_view name) const { return has_label(name) || (condition_at && condition_at(name, 0, true)); }
};

}  // namespace lcp
