#pragma once

#include <string>
#include <vector>

#include "model/mdp.hpp"
#include "support/error.hpp"

namespace lcp {

/// PRISM's own tolerance. A sum that is off by less is scaled to 1.
inline constexpr double probability_sum_tolerance = 1.000001e-5;
/// Scaling by less cannot show in the digits of an answer, and gets no warning.
inline constexpr double unmentioned_scaling = 1e-9;

/// A model that a model checker wrote out state by state.
struct ExplicitModel {
  struct Variable {
    std::string name;
    bool is_boolean;
  };

  struct Label {
    std::string name;
    std::vector<Index> states = {};
  };

  struct RewardStructure {
    std::string name;
    std::vector<double> by_state = {};  ///< Either may end early. The rest is 0.
    std::vector<double> by_choice = {};
    Place place = {};
  };

  bool is_markov_chain = false;
  Mdp mdp;  ///< Its costs mean nothing. A state without a choice is a deadlock.
  std::vector<std::string> action_names;
  std::vector<Index> action_of_choice;
  std::vector<Label> labels;  ///< With "init", which holds somewhere.
  std::vector<Variable> variables;
  std::vector<double> values;  ///< For each state in turn, one for each variable. No two states have the same.
  std::vector<RewardStructure> rewards;
};

}  // namespace lcp
