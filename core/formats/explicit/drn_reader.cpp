#include "formats/explicit/drn_reader.hpp"

#include <utility>

#include "formats/explicit/model_assembler.hpp"
#include "support/limits.hpp"

namespace lcp {
namespace {

/// Storm writes the variables in a comment below each state, as in `//[x=1 & !done]`. If they are not all there in that
/// form, they stay comments.
struct CommentedValuations {
  std::vector<ExplicitModel::Variable> variables;
  std::vector<double> values;
  bool is_usable = true;

  void add(Index state, std::string_view list) {
    const std::vector<std::string_view> parts = trimmed_parts(list, '&');
    is_usable = is_usable && values.size() == state * parts.size() && (state == 0 || parts.size() == variables.size());
    for (Index place = 0; place < parts.size() && is_usable; ++place) {
      const std::size_t equals = parts[place].find('=');
      const bool is_boolean = equals == std::string_view::npos;
      const bool is_false = is_boolean && parts[place].starts_with("!");
      const std::string_view name = parts[place].substr(is_false ? 1 : 0, equals);
      const std::optional<double> value = read_variable_value(is_false     ? "false"
                                                              : is_boolean ? "true"
                                                                           : parts[place].substr(equals + 1));
      if (state == 0) variables.push_back({std::string(name), is_boolean});
      is_usable = value && variables[place].name == name && variables[place].is_boolean == is_boolean;
      values.push_back(value.value_or(0));
    }
  }
};

class DrnReader {
 public:
  DrnReader(std::string_view text, const std::string& path, Warnings& warnings)
      : bytes_(text.size()), lines_(text, path), assembler_(warnings) {}

  ExplicitModel read() && {
    read_header();
    while (lines_.next_with_content()) read_body_line(trimmed(lines_.line()));
    require_action();
    assembler_.end_transitions();
    const auto require_all = [&](std::uint64_t found, std::uint64_t announced, const std::string& what) {
      if (found == announced) return;
      lines_.fail("The header announces " + std::to_string(announced) + " " + what + ", but there are " +
                  std::to_string(found) + ". Was the file cut off?");
    };
    require_all(states_, assembler_.state_count(), "states");
    require_all(model_.mdp.choice_count(), choice_count_.value_or(model_.mdp.choice_count()), "choices");
    if (valuations_.is_usable)
      assembler_.set_variables(std::move(valuations_.variables), std::move(valuations_.values));
    return std::move(assembler_).finish();
  }

 private:
  /// The line below a heading, unless that is the next heading.
  std::string_view take_value() {
    Lines ahead = lines_;
    if (!ahead.next_with_content() || trimmed(ahead.line()).starts_with("@")) return lines_.line().substr(0, 0);
    lines_ = ahead;
    return trimmed(lines_.line());
  }

  void read_header() {
    bool has_type = false;
    while (lines_.next_with_content()) {
      const std::string_view line = trimmed(lines_.line());
      if (line == "@model") {
        if (!has_type || assembler_.state_count() == 0)
          lines_.fail("'@type' and '@nr_states' must come before the model.");
        return;
      }
      if (line.starts_with("@type:")) {
        const std::string_view type = trimmed(line.substr(line.find(':') + 1));
        model_.is_markov_chain = lower_case(std::string(type)) == "dtmc";
        has_type = model_.is_markov_chain || lower_case(std::string(type)) == "mdp";
        if (!has_type)
          lines_.fail_at(type, "This is a model of type " + in_quotes(type) + ". Only MDP and DTMC can be read.");
      } else if (!line.starts_with("//")) {
        read_heading(line);
      }
    }
    lines_.fail("The file ends before '@model'. Was it cut off?");
  }

  void read_heading(std::string_view heading) {
    if (heading.starts_with("@value_type:")) {
      if (heading.find("nterval") != std::string_view::npos)
        lines_.fail("Intervals cannot be read, only exact numbers.");
    } else if (heading == "@parameters") {
      if (!take_value().empty()) lines_.fail("A model with parameters cannot be read, only one with numbers.");
    } else if (heading == "@placeholders") {
      for (std::string_view line = take_value(); !line.empty(); line = take_value()) {
        const std::vector<std::string_view> parts = trimmed_parts(line, ':');
        if (parts.size() != 2 || !parts[0].starts_with("$")) lines_.fail("A placeholder is written as in $0 : 0.5.");
        placeholders_[parts[0]] = ModelAssembler::read_value(parts[1], lines_);
      }
    } else if (heading == "@reward_models") {
      if (take_value().empty()) return;
      for (const std::string_view name : lines_.words()) add_reward_structure(std::string(name));
    } else if (heading == "@nr_states") {
      assembler_.set_state_count(take_value(), lines_, bytes_);
    } else if (heading == "@nr_choices") {
      choice_count_ = read_whole_number(take_value());
      if (!choice_count_) lines_.fail("The number of choices is due here.");
    } else {
      lines_.fail("Expected a heading such as '@nr_states' or '@model', but found " + in_quotes(heading) + ".");
    }
  }

  void add_reward_structure(const std::string& name) {
    if (model_.rewards.size() == limit::explicit_names)
      throw LimitError(
          {"A model may have at most " + format_count(limit::explicit_names) + " reward models.", lines_.place()});
    for (const auto& other : model_.rewards) {
      if (other.name == name) lines_.fail("Two reward models are named " + in_quotes(name) + ".");
    }
    model_.rewards.push_back({.name = name, .place = lines_.place()});
  }

  double read_value(std::string_view word) const {
    if (!word.starts_with("$")) return ModelAssembler::read_value(word, lines_);
    if (!placeholders_.contains(word)) lines_.fail_at(word, "There is no placeholder " + in_quotes(word) + ".");
    return placeholders_.at(word);
  }

  static std::string_view take_word(std::string_view& rest) {
    const std::string_view word = rest.substr(0, rest.find_first_of(" \t"));
    rest = trimmed(rest.substr(word.size()));
    return word;
  }

  /// What stands between the character that `rest` begins with and `close`.
  std::string_view take_enclosed(std::string_view& rest, char close) const {
    const std::size_t end = rest.find(close, 1);
    if (end == std::string_view::npos) lines_.fail_at(rest, "The closing " + std::string(1, close) + " is missing.");
    const std::string_view inside = rest.substr(1, end - 1);
    rest = trimmed(rest.substr(end + 1));
    return inside;
  }

  void read_rewards(std::string_view& rest, std::vector<double> ExplicitModel::RewardStructure::*list, Index place) {
    if (!rest.starts_with("[")) return;
    const std::vector<std::string_view> parts = trimmed_parts(take_enclosed(rest, ']'), ',');
    while (model_.rewards.size() < parts.size()) add_reward_structure(std::to_string(model_.rewards.size() + 1));
    if (parts.size() < model_.rewards.size())
      lines_.fail("One reward is due for each of the " + std::to_string(model_.rewards.size()) + " reward models.");
    for (const Index structure : indices_of(parts)) {
      const double reward = read_value(parts[structure]);
      if (reward == 0) continue;
      (model_.rewards[structure].*list).resize(place);
      (model_.rewards[structure].*list).push_back(reward);
    }
  }

  /// Storm gives a deadlock a self-loop, so a state without an action has lost some lines.
  void require_action() const {
    if (states_ > 0 && !has_action_) lines_.fail("The state " + std::to_string(states_ - 1) + " has no action.");
  }

  void read_state(std::string_view rest) {
    require_action();
    has_action_ = false;
    const std::string_view number = take_word(rest);
    if (assembler_.read_state(number, lines_) != states_)
      lines_.fail_at(number, "The states must come in order, so " + std::to_string(states_) + " is due here.");
    read_rewards(rest, &ExplicitModel::RewardStructure::by_state, states_);
    while (!rest.empty())
      assembler_.label(rest[0] == '"' ? take_enclosed(rest, '"') : take_word(rest), lines_).states.push_back(states_);
    ++states_;
  }

  void read_body_line(std::string_view line) {
    if (line.starts_with("//")) {
      if (states_ > 0 && line.starts_with("//[") && line.ends_with("]"))
        valuations_.add(states_ - 1, line.substr(3, line.size() - 4));
      return;
    }
    std::string_view rest = line;
    const std::string_view word = take_word(rest);
    if (word == "state") return read_state(rest);
    if (word == "action") {
      if (states_ == 0) lines_.fail("This action belongs to no state.");
      const std::string_view name = rest.starts_with("[") ? "" : take_word(rest);
      assembler_.begin_choice(states_ - 1, name == "__NOLABEL__" ? "" : name, lines_);
      has_action_ = true;
      read_rewards(rest, &ExplicitModel::RewardStructure::by_choice, model_.mdp.choice_count());
      if (!rest.empty())
        lines_.fail_at(rest, "An action has a name and its rewards, but " + in_quotes(rest) + " follows.");
      return;
    }
    const std::size_t colon = line.find(':');
    if (colon == std::string_view::npos || !has_action_)
      lines_.fail("Expected 'state', 'action' or a transition of one such as 3 : 0.5, but found " + in_quotes(line) +
                  ".");
    const Index target = assembler_.read_state(trimmed(line.substr(0, colon)), lines_);
    assembler_.add_transition(target, read_value(trimmed(line.substr(colon + 1))), lines_);
  }

  std::size_t bytes_;
  Lines lines_;
  ModelAssembler assembler_;
  ExplicitModel& model_ = assembler_.model;
  std::optional<std::uint64_t> choice_count_;
  std::map<std::string_view, double> placeholders_;
  CommentedValuations valuations_;
  Index states_ = 0;
  bool has_action_ = false;
};

}  // namespace

bool looks_like_drn(std::string_view text) {
  Lines lines(text);
  while (lines.next_with_content() && trimmed(lines.line()).starts_with("//")) {
  }
  return trimmed(lines.line()).starts_with("@type");
}

ExplicitModel read_drn(std::string_view text, const std::string& path, Warnings& warnings) {
  return DrnReader(text, path, warnings).read();
}

}  // namespace lcp
