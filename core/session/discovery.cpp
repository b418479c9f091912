#include "session/discovery.hpp"

#include <utility>

#include "support/text.hpp"

namespace lcp {

void add_every_letter(Alphabet& alphabet, const std::vector<std::string>& labels) {
  std::vector<Index> numbers;
  for (const std::string& label : labels) {
    numbers.push_back(
        static_cast<Index>(std::find(alphabet.labels.begin(), alphabet.labels.end(), label) - alphabet.labels.begin()));
    if (numbers.back() == alphabet.labels.size()) alphabet.labels.push_back(label);
  }
  Numbering<std::vector<Index>> known;
  for (const std::vector<Index>& letter : alphabet.letters) known.number(letter);
  for (const Index bits : indices(Index{1} << labels.size())) {
    std::vector<Index> letter;
    for (const Index place : indices_of(numbers)) {
      if (((bits >> place) & 1U) != 0) letter.push_back(numbers[place]);
    }
    std::sort(letter.begin(), letter.end());
    if (known.find(letter) == none) alphabet.letters.push_back(std::move(letter));
  }
}

Discovery::Discovery(BuiltWorld& built, Survey known, const Limits& limits)
    : space_(built.world.space), survey_(std::move(known)), limits_(limits) {
  built.info = info_;
  for (const auto& [name, facts] : survey_.states) number(name, facts);
  for (const auto& start : survey_.starts) meet_start(WorldState{number_of_.at(start.first)}, {});
  if (survey_.only_start.empty()) return;
  meet_start(WorldState{number_of_.at(survey_.only_start)}, {});
  space_.start_is_known = true;
}

WorldState Discovery::number(const std::string& name, const StateFacts& facts) {
  if (const auto found = number_of_.find(name); found != number_of_.end()) return WorldState{found->second};
  const Index state = space_.state_count();
  if (state >= limits_.states) refuse_states("The world", limits_);
  number_of_.emplace(name, state);
  Index bits = 0;
  for (const Index label : indices_of(space_.alphabet.labels))
    bits |= facts.labels.contains(space_.alphabet.labels[label]) ? Index{1} << label : 0;
  space_.letter.push_back(Letter{bits});
  space_.terminal.push_back(facts.costs.empty() && facts.has_all_actions);
  is_start_.push_back(false);
  info_->states.push_back(name);
  std::vector<std::string>& actions = info_->actions.emplace_back();
  for (const auto& [action, cost] : facts.costs) {
    actions.push_back(action);
    space_.cost.push_back(cost);
  }
  if (actions.empty()) {
    actions.emplace_back(no_action);
    space_.cost.push_back(0);
  }
  space_.first_pair.push_back(space_.pair_count());
  return WorldState{state};
}

WorldState Discovery::meet(const std::string& name, const StateFacts& facts, const Place& place) {
  survey_.add_state(name, facts, place);
  return number(name, facts);
}

void Discovery::meet_start(WorldState state, const Place& place) {
  if (is_start_[index_of(state)]) return;
  if (space_.start_is_known) survey_.add({.only_start = info_->state_name(state)}, place);
  is_start_[index_of(state)] = true;
  space_.initial.push_back({state, 1});
}

Warnings Discovery::unseen_labels() const {
  std::set<std::string> seen;
  for (const auto& state : survey_.states) seen.insert(state.second.labels.begin(), state.second.labels.end());
  Warnings warnings;
  for (const std::string& label : space_.alphabet.labels) {
    if (seen.contains(label)) continue;
    warnings.push_back(
        {"The label " + in_quotes(label) + " was seen in no state." + did_you_mean(label, {seen.begin(), seen.end()}),
         {"spec"}});
  }
  return warnings;
}

}  // namespace lcp
