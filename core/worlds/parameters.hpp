#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "support/text.hpp"

namespace lcp {

/// What is given from outside for a constant that a model leaves undefined.
struct GivenConstant {
  double value;
  bool is_boolean;
  Place place;
};
using GivenConstants = std::map<std::string, GivenConstant>;

/// What a world's description leaves open, for its scenario or the command line to say.
struct WorldParameters {
  GivenConstants constants = {};
  std::optional<std::string> cost = {};  ///< The name of a reward structure. Without one, each step costs 1.
  Place cost_place = {};
  /// Property files. Their constants and labels join the world's.
  std::vector<NamedText> property_files = {};
};

/// What there is to be said.
struct OpenParameters {
  struct Constant {
    std::string name;
    std::string type;  ///< `bool`, `int` or `double`.
  };

  std::vector<Constant> constants;
  std::vector<std::string> costs;
};

}  // namespace lcp
