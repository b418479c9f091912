#pragma once

#include <string>
#include <variant>

#include "ltl/property.hpp"
#include "support/progress.hpp"
#include "worlds/world_info.hpp"

namespace lcp {

/// The answer to a property.
struct Verdict {
  struct Number {
    double value;  ///< May be infinite.
    double error;  ///< The truth is within this of it.
  };

  ListedProperty asked;
  /// A diagnostic says why there is none.
  std::variant<Diagnostic, Number, bool> result;
};

/// `built` has the property's labels and its reward structure. It is changed meanwhile, and left as it was.
Verdict check_property(BuiltWorld& built, const ListedProperty& asked, const Limits& limits, Progress& progress);

/// By pair, what a reward property sums. Throws `InputError` if some are negative.
const Numbers& rewards_for(const Property& property, const BuiltWorld& built);

}  // namespace lcp
