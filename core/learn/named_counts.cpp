#include "learn/named_counts.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace lcp {
namespace {

std::string loosely(std::string name) {
  std::erase_if(name,
                [](char character) { return std::string_view(" []()").find(character) != std::string_view::npos; });
  name = lower_case(name);
  return name.starts_with("agentat") ? name.substr(7) : name;
}

/// Data frames write whole numbers as 3.0.
std::optional<std::uint64_t> as_number(std::string_view name) {
  if (name.ends_with(".0")) name.remove_suffix(2);
  return read_whole_number(name);
}

}  // namespace

NameIndex::NameIndex(const BuiltWorld& built) : built_(built) {
  for (const Index state : indices(built.world.space.state_count())) {
    names_.push_back(built.info->state_name(WorldState{state}));
    exact_.emplace(names_.back(), state);
    if (const auto [entry, is_new] = loose_.emplace(loosely(names_.back()), state); !is_new) entry->second = none;
  }
}

WorldState NameIndex::state(const std::string& name, const Place& place) const {
  if (const auto found = exact_.find(name); found != exact_.end()) return WorldState{found->second};
  if (const auto found = loose_.find(loosely(name)); found != loose_.end() && found->second != none)
    return WorldState{found->second};
  if (const auto number = as_number(name)) {
    if (const auto meant = built_.info->name_of_numbered_state(*number, place)) return state(*meant, place);
  }
  const std::string hint = did_you_mean(name, names_);
  const std::string hint_or_example =
      hint.empty() && !names_.empty() ? " Its states have names like " + in_quotes(names_[0]) + "." : hint;
  throw InputError({(space().is_complete ? "The world has no state " + in_quotes(name) + "."
                                         : "The scenario's own rules do not lead to a state " + in_quotes(name) +
                                               ", so its labels, actions and costs are not known.") +
                        hint_or_example,
                    place});
}

Action NameIndex::action(WorldState state, const std::string& name, const Place& place) const {
  std::vector<std::string> names;
  std::vector<Index> alike;
  for (const Index action : indices(built_.world.space.pairs(state).size())) {
    names.push_back(built_.info->action_name(state, Action{action}));
    if (names.back() == name) return Action{action};
    if (loosely(names.back()) == loosely(name)) alike.push_back(action);
  }
  if (alike.size() == 1) return Action{alike[0]};
  if (const auto number = as_number(name)) {
    if (const auto meant = built_.info->name_of_numbered_action(*number, place)) return action(state, *meant, place);
  }
  throw InputError({"The state " + in_quotes(names_[index_of(state)]) + " has no action " + in_quotes(name) +
                        ". It has " + in_quotes(join(names, ", ")) + ".",
                    place});
}

void add_named_counts(Counts& counts, const std::vector<NamedCount>& named, const NameIndex& names) {
  for (const NamedCount& entry : named) {
    if (entry.count > limit::samples - counts.total())
      throw LimitError({"There are more samples than can be counted.", entry.place});
    const WorldState state = names.state(entry.state, entry.place);
    const Index pair =
        names.space().pair(names.space().representative(state), names.action(state, entry.action, entry.place));
    if (names.space().is_terminal(state))
      throw InputError({"The state " + in_quotes(entry.state) + " has no actions, so no step leaves it.", entry.place});
    counts.add(pair, {{names.state(entry.next, entry.place), entry.count}});
  }
}

std::vector<NamedCount> name_new_counts(const Counts& counts, const Counts& earlier, const BuiltWorld& built) {
  const StateSpace& space = built.world.space;
  std::vector<NamedCount> named;
  for (const Index pair : indices(counts.pair_count())) {
    const WorldState state = space.state_of(pair);
    for (Outcome outcome : counts.outcomes(pair)) {
      if (pair < earlier.pair_count()) {
        for (const Outcome old : earlier.outcomes(pair)) outcome.count -= old.state == outcome.state ? old.count : 0;
      }
      if (outcome.count == 0) continue;
      named.push_back({built.info->state_name(state), built.info->action_name(state, space.action_of(pair)),
                       built.info->state_name(outcome.state), outcome.count});
    }
  }
  return named;
}

}  // namespace lcp
