#pragma once

#include "support/limits.hpp"
#include "worlds/prism/properties/property_file.hpp"

namespace lcp::prism {

/// What a model with variables declares, beside what is in its scope.
struct ModelNames {
  std::vector<std::string> labels;
  std::vector<std::string> reward_structures;
  bool is_markov_chain = false;
};

/// What the words of a task or a property may refer to.
struct Names {
  Scope& scope;
  const PropertyFiles& files;
  const ModelNames* model = nullptr;  ///< Null for a world of another type.
};

inline std::string no_reward_structure(const std::string& name, std::vector<std::string> structures) {
  for (std::string& structure : structures) structure = in_quotes(structure);
  return "The model has no reward structure " + in_quotes(name) + "." +
         (structures.empty() ? "" : " It has " + join(structures, ", ") + ".");
}

inline std::string unusable_reward(double reward) {
  return (reward < 0 ? "A negative reward or cost is not supported"
                     : "A reward or cost may be at most " + format_number(limit::cost)) +
         ", but this makes it " + format_number(reward);
}

}  // namespace lcp::prism
