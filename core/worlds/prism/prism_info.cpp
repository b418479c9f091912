#include "worlds/prism/prism_info.hpp"

#include <algorithm>

namespace lcp::prism {

std::string PrismInfo::state_name(WorldState state) const { return name_of(states[index_of(state)]); }

std::string PrismInfo::name_of(const Word* packed) const {
  std::string name;
  for (const Index variable : indices_of(declared)) {
    const auto value = static_cast<std::int64_t>(packing.value(packed, variable));
    name += (variable == 0 ? "" : ",") + declared[variable].name + "=" +
            (declared[variable].type != Type::boolean ? std::to_string(value)
             : value != 0                             ? "true"
                                                      : "false");
  }
  return name.empty() ? "the only state" : name;
}

std::string PrismInfo::action_name(WorldState state, Action action) const {
  const auto row = choice_names[index_of(state)];
  const Index name = row[index_of(action)];
  const auto earlier = std::count(row.begin(), row.begin() + index_of(action), name);
  return names[name] + (earlier == 0 ? "" : "#" + std::to_string(earlier + 1));
}

std::vector<std::string> PrismInfo::variables() const {
  std::vector<std::string> words;
  words.reserve(declared.size());
  for (const Variable& variable : declared) words.push_back(variable.name);
  return words;
}

std::vector<VariableValue> PrismInfo::values(WorldState state) const {
  std::vector<VariableValue> numbers;
  for (const double value : packing.unpacked(states[index_of(state)]))
    numbers.emplace_back(static_cast<std::int64_t>(value));
  return numbers;
}

std::vector<VariableRange> PrismInfo::variable_ranges() const {
  std::vector<VariableRange> ranges;
  ranges.reserve(declared.size());
  for (const Variable& variable : declared)
    ranges.push_back({variable.type == Type::boolean, variable.least, variable.most});
  return ranges;
}

std::optional<WorldState> PrismInfo::state_with(const std::vector<double>& values) const {
  for (const Index state : indices(states.size())) {
    if (packing.unpacked(states[state]) == values) return WorldState{state};
  }
  return std::nullopt;
}

}  // namespace lcp::prism
