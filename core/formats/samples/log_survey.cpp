#include "formats/samples/log_survey.hpp"

#include <algorithm>
#include <utility>

#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// `a b`, `a;b`, or a list as Python or JSON prints it.
std::set<std::string> labels_in_field(std::string_view text) {
  constexpr std::string_view partings = " ,;|[]{}()'\"";
  std::set<std::string> labels;
  if (text == "set()") return labels;
  for (std::size_t first = text.find_first_not_of(partings); first != std::string_view::npos;) {
    const std::size_t end = text.find_first_of(partings, first);
    labels.emplace(text.substr(first, end - first));
    first = text.find_first_not_of(partings, end);
  }
  return labels;
}

double cost_in_field(std::string text, const Place& place) {
  std::replace(text.begin(), text.end(), ',', '.');
  const std::optional<double> cost = read_number(text);
  if (cost && *cost >= 0 && *cost <= limit::cost) return *cost;
  throw InputError(
      {"The cost " + in_quotes(text) + " must be a number from 0 to " + format_number(limit::cost) + ".", place});
}

bool is_true_in_field(const std::string& text, const Place& place) {
  const std::string word = lower_case(text);
  if (word == "true" || word == "1" || word == "1.0") return true;
  if (word == "false" || word == "0" || word == "0.0" || word.empty()) return false;
  throw InputError({"'terminated' must be true or false, not " + in_quotes(text) + ".", place});
}

/// No scenario says which names there are, so a slip of the pen would pass for a state or an action of its own.
void warn_of_lookalikes(const std::set<std::string>& names, const std::string& what, Warnings& warnings) {
  std::map<std::string, std::string> first_spelling;
  for (const std::string& name : names) {
    const auto [entry, is_new] =
        first_spelling.emplace(lower_case(name.substr(0, name.find_last_not_of('.') + 1)), name);
    if (is_new) continue;
    warnings.push_back(
        {in_quotes(entry->second) + " and " + in_quotes(name) + " are taken to be different " + what + "."});
    return;
  }
}

}  // namespace

void LogSurveyor::note_state(const std::string& name, const std::optional<std::string>& labels, StateFacts facts,
                             const Place& place) {
  const auto known = survey_.states.find(name);
  if (!labels && known == survey_.states.end()) {
    unlabelled_[name].emplace_back(std::move(facts), place);
    return;
  }
  facts.labels = labels ? labels_in_field(*labels) : known->second.labels;
  survey_.add_state(name, facts, place);
  for (auto& [earlier, where] : std::exchange(unlabelled_[name], {})) note_state(name, {}, std::move(earlier), where);
  unlabelled_.erase(name);
}

void LogSurveyor::note_start(const Step& step) {
  const bool goes_on = last_ && last_->next == step.state && !last_has_ended_;
  if (!step.episode) {
    if (!goes_on) survey_.add({.only_start = step.state}, step.place);
  } else if (!last_ || last_->episode != step.episode) {
    if (!episodes_.insert(*step.episode).second) {
      throw InputError({"The episode " + in_quotes(*step.episode) +
                            " goes on after another. The rows of an episode must follow each other.",
                        step.place});
    }
    ++survey_.starts[step.state];
  } else if (!goes_on) {
    throw InputError({"This step leaves " + in_quotes(step.state) + ", but its episode " +
                          (last_has_ended_ ? "has terminated" : "was in " + in_quotes(last_->next)) +
                          ". The rows of an episode must follow each other, with none left out.",
                      step.place});
  }
}

void LogSurveyor::add(const Step& step) {
  if (step.action == no_action) throw InputError({"An action needs a name.", step.place});
  note_start(step);
  last_has_ended_ = step.terminated && is_true_in_field(*step.terminated, step.place);
  last_ = step;
  const double cost = step.cost ? cost_in_field(*step.cost, step.place) : 1;
  note_state(step.state, step.labels, {{}, {{step.action, cost}}, false}, step.place);
  note_state(step.next, step.next_labels, {{}, {}, last_has_ended_}, step.place);
}

Survey LogSurveyor::finish(Warnings& warnings) && {
  if (!unlabelled_.empty()) {
    const auto& [name, facts] = *unlabelled_.begin();
    throw InputError(
        {"No row tells the labels of the state " + in_quotes(name) +
             ". The column 'labels' has those of a row's state, and 'next labels' those of its next state.",
         facts[0].second});
  }
  if (last_ && !last_->cost) warnings.push_back({"The log has no column 'cost', so every step costs 1."});
  std::set<std::string> states;
  std::set<std::string> actions;
  for (const auto& [name, facts] : survey_.states) {
    states.insert(name);
    for (const auto& cost : facts.costs) actions.insert(cost.first);
  }
  warn_of_lookalikes(states, "states", warnings);
  warn_of_lookalikes(actions, "actions", warnings);
  return std::move(survey_);
}

}  // namespace lcp
