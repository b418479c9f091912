#include <cmath>
#include <unordered_map>

#include "formats/scenario/world_readers.hpp"
#include "support/text.hpp"
#include "worlds/table/table.hpp"

namespace lcp {
namespace {

class StateNames {
 public:
  explicit StateNames(const std::vector<Field>& states) {
    for (const Field& state : states) {
      number_of_.emplace(state.key(), count_of(names_));
      names_.push_back(state.key());
    }
  }

  Index number(const std::string& name, const Field& use) const {
    const auto found = number_of_.find(name);
    if (found == number_of_.end())
      use.fail("There is no state named " + in_quotes(name) + "." + did_you_mean(name, names_));
    return found->second;
  }

 private:
  std::vector<std::string> names_;
  std::unordered_map<std::string, Index> number_of_;
};

/// A state's name, or an object of names and probabilities.
std::vector<Weighted<Index>> read_distribution(const Field& field, const StateNames& names) {
  if (field.is_text()) return {{names.number(field.text(), field), 1}};
  std::vector<Weighted<Index>> distribution;
  double sum = 0;
  for (const Field& entry : field.members()) {
    const Weighted<Index> outcome{names.number(entry.key(), entry), entry.number(probability_range)};
    if (outcome.probability > 0) distribution.push_back(outcome);
    sum += outcome.probability;
  }
  const std::string complaint = "These probabilities sum to " + format_number(sum, 12);
  if (std::abs(sum - 1) > 1.5e-6) field.fail(complaint + ", not to 1.");
  if (std::abs(sum - 1) > 1e-10) field.warn(complaint + ", and were scaled to sum to 1.");
  for (Weighted<Index>& outcome : distribution) outcome.probability /= sum;
  return distribution;
}

/// Either every action says where it leads, or none does.
bool says_where_actions_lead(const std::vector<Field>& states) {
  for (const Field& state : states) {
    const auto actions = state.find("actions");
    if (!actions) continue;
    for (const Field& action : actions->members()) {
      if (action.find("to")) return true;
    }
  }
  return false;
}

Table::Action read_action(const Field& definition, const StateNames& names, bool has_dynamics) {
  if (definition.key().empty()) definition.fail("An action needs a name.");
  definition.expect_keys({"cost", "to"});
  Table::Action action{definition.key(), 1, {}};
  if (const auto cost = definition.find("cost")) action.cost = cost->number(cost_range);
  if (has_dynamics) action.outcomes = read_distribution(definition.require("to"), names);
  return action;
}

Table::State read_state(const Field& definition, const StateNames& names, bool has_dynamics) {
  definition.expect_keys({"labels", "actions"});
  Table::State state{definition.key(), {}, {}};
  if (const auto labels = definition.find("labels")) state.labels = labels->names();
  if (const auto actions = definition.find("actions")) {
    for (const Field& action : actions->members()) state.actions.push_back(read_action(action, names, has_dynamics));
  }
  if (state.actions.empty()) {
    definition.fail("This state has no 'actions'. Runs never end, so give it one, if only back to itself.");
  }
  return state;
}

}  // namespace

std::shared_ptr<const WorldDescription> read_table(const Field& world) {
  world.expect_keys({"type", "initial", "states"});
  const std::vector<Field> states = world.require("states").members();
  const StateNames names(states);
  const bool has_dynamics = says_where_actions_lead(states);
  Table table;
  for (const Field& state : states) table.states.push_back(read_state(state, names, has_dynamics));
  table.initial = read_distribution(world.require("initial"), names);
  return std::make_shared<TableWorld>(std::move(table));
}

}  // namespace lcp
