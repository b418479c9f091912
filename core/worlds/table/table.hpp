#pragma once

#include <string>
#include <utility>
#include <vector>

#include "worlds/world_description.hpp"

namespace lcp {

/// An MDP written out state by state. Targets are indices into `states`.
struct Table {
  struct Action {
    std::string name;
    double cost = 1;
    std::vector<Weighted<Index>> outcomes;
  };

  struct State {
    std::string name;
    std::vector<std::string> labels;
    std::vector<Action> actions;
  };

  std::vector<State> states;
  std::vector<Weighted<Index>> initial;

  /// If not, no action has outcomes: only a simulator or a log can tell where they lead.
  bool has_dynamics() const { return !states[0].actions[0].outcomes.empty(); }
};

class TableWorld final : public PlainWorldDescription {
 public:
  /// The table must be valid.
  explicit TableWorld(Table table) : table_(std::move(table)) {}

  std::vector<std::string> labels() const override;
  std::optional<Vocabulary::Lookalike> lookalike(std::string_view word) const override;
  /// Without dynamics, all of its states count as reachable.
  BuiltWorld build(StateSet states, const Limits& limits, Progress& progress) const override;

 private:
  Table table_;
};

}  // namespace lcp
