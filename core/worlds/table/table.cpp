#include "worlds/table/table.hpp"

#include <utility>

#include "worlds/label_list.hpp"
#include "worlds/listed_info.hpp"

namespace lcp {
namespace {

LabelList list_labels(const Table& table) {
  LabelList labels;
  for (const Table::State& state : table.states) labels.number(state.labels);
  return labels;
}

}  // namespace

std::vector<std::string> TableWorld::labels() const { return list_labels(table_).names(); }

std::optional<Vocabulary::Lookalike> TableWorld::lookalike(std::string_view word) const {
  for (const Table::State& state : table_.states) {
    if (state.name == word) return {{"is a state, not a label. To speak of it, give it a label."}};
    for (const Table::Action& action : state.actions) {
      if (action.name == word) return {{"is an action. A task speaks only of the labels of states."}};
    }
  }
  return std::nullopt;
}

BuiltWorld TableWorld::build(StateSet states, const Limits& limits, Progress& progress) const {
  LabelList labels = list_labels(table_);
  WorldBuilder builder(labels.names(), limits);
  auto info = std::make_shared<ListedInfo>();
  Numbering<Index> reached;
  for (const auto [state, probability] : table_.initial) builder.add_start(reached.number(state), probability);
  if (states == StateSet::describable || !table_.has_dynamics()) {
    for (const Index state : indices_of(table_.states)) reached.number(state);
  }
  for (Index current = 0; current < reached.size(); ++current) {
    const Table::State& state = table_.states[reached[current]];
    info->states.push_back(state.name);
    info->actions.emplace_back();
    for (const Table::Action& action : state.actions) {
      for (const auto [target, probability] : action.outcomes) builder.add_outcome(reached.number(target), probability);
      builder.end_action(action.cost);
      info->actions.back().push_back(action.name);
      progress.advance(16 * action.outcomes.size());
    }
    builder.end_state(labels.number(state.labels));
  }
  return {std::move(builder).finish(), info};
}

}  // namespace lcp
