#include "learn/survey.hpp"

#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

std::string set_text(const std::set<std::string>& names) {
  return "{" + printable(join({names.begin(), names.end()}, ", ")) + "}";
}

/// What is new about the later facts' actions; empty if they can be those of the same state.
std::string change_of_actions(const StateFacts& earlier, const StateFacts& later) {
  for (const auto& [action, cost] : later.costs) {
    const auto found = earlier.costs.find(action);
    if (found == earlier.costs.end()) {
      if (earlier.has_all_actions) return "now has the action " + in_quotes(action) + ", which it did not have";
    } else if (found->second != cost) {
      return "now has the cost " + format_number(cost, 17) + " for " + in_quotes(action) + ", but had " +
             format_number(found->second, 17) + " (for a cost that varies, give its mean)";
    }
  }
  for (const auto& entry : earlier.costs) {
    if (later.has_all_actions && !later.costs.contains(entry.first))
      return "no longer has the action " + in_quotes(entry.first);
  }
  return "";
}

}  // namespace

void Survey::add_state(const std::string& name, const StateFacts& facts, const Place& place) {
  const auto [entry, is_new] = states.try_emplace(name, facts);
  if (is_new) return;
  StateFacts& known = entry->second;
  const std::string change = known.labels != facts.labels ? "now has the labels " + set_text(facts.labels) +
                                                                ", but had " + set_text(known.labels)
                                                          : change_of_actions(known, facts);
  if (!change.empty()) {
    throw InputError({"The state " + in_quotes(name) + " " + change +
                          ". Whatever its labels, actions and costs depend on must be part of a state's name.",
                      place});
  }
  known.costs.insert(facts.costs.begin(), facts.costs.end());
  known.has_all_actions = known.has_all_actions || facts.has_all_actions;
}

void Survey::add(const Survey& other, const Place& place) {
  for (const auto& [name, facts] : other.states) add_state(name, facts, place);
  for (const auto& [name, count] : other.starts) {
    starts[name] += count;
    if (starts[name] > limit::samples) throw LimitError({"There are more episodes than can be counted.", place});
  }
  if (only_start.empty()) only_start = other.only_start;
  const auto require_only_start = [&](const std::string& start) {
    if (only_start.empty() || start.empty() || start == only_start) return;
    throw InputError({"Episodes begin both in " + in_quotes(only_start) + " and in " + in_quotes(start) +
                          ". With more than one start, every log needs a column 'episode'.",
                      place});
  };
  require_only_start(other.only_start);
  for (const auto& start : starts) require_only_start(start.first);
}

}  // namespace lcp
