#pragma once

#include "worlds/prism/packed_states.hpp"
#include "worlds/world_info.hpp"

namespace lcp::prism {

/// A state is named by its variables, as in `x=1,done=false`. An action is named by its label, or else by its module
/// and the command's number, as in `walker.3`. If several choices in a state share a name, later ones get `#2`, `#3`.
struct PrismInfo final : WorldInfo {
  explicit PrismInfo(std::vector<Variable> variables)
      : declared(std::move(variables)), packing(declared), states(packing.width()) {}

  std::string state_name(WorldState state) const override;
  std::string name_of(const Word* packed) const;
  std::string action_name(WorldState state, Action action) const override;
  std::vector<std::string> variables() const override;
  std::vector<VariableValue> values(WorldState state) const override;
  Presentation presentation() const override { return Presentation::inspector; }
  std::vector<VariableRange> variable_ranges() const override;
  std::optional<WorldState> state_with(const std::vector<double>& values) const override;

  std::vector<Variable> declared;
  Packing packing;
  PackedStates states;
  std::vector<std::string> names;
  Rows choice_names;  ///< By state, an index into `names` for each choice.
};

}  // namespace lcp::prism
