#pragma once

#include <optional>
#include <string>

#include "ltl/syntax.hpp"
#include "support/error.hpp"

namespace lcp {

/// One of PRISM's questions: the least or the most probability of a formula, or expected reward until a goal.
struct Property {
  struct Threshold {
    double bound;
    bool is_upper;
    bool is_strict;
  };

  /// Makes one result of those in several states.
  struct Filter {
    enum class Kind { min, max, avg, sum, count, forall, exists, state };

    Kind kind;
    Syntax states;
    bool is_of_starts = false;  ///< In place of `states`.
  };

  /// With a threshold, the side on which it could be broken.
  bool maximises = true;
  /// For a reward, `F goal`.
  Syntax path = {};
  bool is_reward = false;
  /// Empty for a world that has only its costs.
  std::string reward_structure = {};
  std::optional<Threshold> threshold = {};
  std::optional<Filter> filter = {};
};

/// A property as it stands in a file.
struct ListedProperty {
  std::string name;  ///< Empty if it has none.
  std::string text;
  Place place;
  /// Nothing if it cannot be read or is of a kind that is not answered. `refusal` then says why.
  std::optional<Property> property = {};
  Diagnostic refusal = {};
  bool is_past_limit = false;
};

/// In the path and in the filter, in order of first use.
inline std::vector<std::string> labels_in(const Property& property) {
  return labels_in(
      Syntax{Operator::conjunction, {property.path, property.filter ? property.filter->states : Syntax{}}});
}

}  // namespace lcp
