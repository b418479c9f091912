#include "formats/explicit/tra_reader.hpp"

#include <array>
#include <utility>

#include "formats/explicit/model_assembler.hpp"
#include "support/limits.hpp"

namespace lcp {
namespace {

using ExplicitPart = ExplicitFile::Part;

constexpr std::array<std::string_view, 5> part_headings = {"# Transitions", "# States", "# Labels", "# State rewards",
                                                           "# Transition rewards"};

std::optional<ExplicitPart> part_headed(std::string_view line) {
  for (const Index part : indices_of(part_headings)) {
    if (line == part_headings[part] || (part == 0 && line.starts_with("# Transitions (")))
      return static_cast<ExplicitPart>(part);
  }
  return std::nullopt;
}

bool is_storms_model_type(std::string_view word) {
  const std::string type = lower_case(std::string(word));
  return type == "dtmc" || type == "mdp" || type == "ctmc" || type == "ctmdp" || type == "ma";
}

class ExplicitReader {
 public:
  explicit ExplicitReader(Warnings& warnings) : assembler_(warnings) {}

  void read(const ExplicitFile& file) {
    lines_ = Lines(file.content.text, file.content.path);
    bytes_ = file.content.text.size();
    for (std::optional<ExplicitPart> part = file.first_part; part; part = next_part_) {
      // A part without lines is a heading that is repeated, or that stands above another.
      if (!next_line()) continue;
      if ((*part == ExplicitPart::transitions) != (assembler_.state_count() == 0))
        lines_.fail("The transitions must come first, and only once.");
      if (part == ExplicitPart::transitions) read_transitions();
      if (part == ExplicitPart::states) read_states();
      if (part == ExplicitPart::labels) read_labels();
      if (part >= ExplicitPart::state_rewards) read_rewards(part == ExplicitPart::state_rewards);
    }
    if (assembler_.state_count() == 0) lines_.fail("There are no transitions. Was the file cut off?");
  }

  ExplicitModel finish() && { return std::move(assembler_).finish(); }

 private:
  /// Goes to the next line of this part. Returns false at its end, with `next_part_` set.
  bool next_line() {
    while (lines_.next_with_content()) {
      const std::string_view line = trimmed(lines_.line());
      if (!line.starts_with("#") || line == "#DECLARATION" || line == "#END") return true;
      if (line.starts_with("# Reward structure")) {
        const std::vector<std::string_view> parts = trimmed_parts(line, '"');
        reward_name_ = parts.size() == 3 ? parts[1] : "";
      }
      if (line.starts_with("# Transitions (") && !line.ends_with("(MDP)") && !line.ends_with("(DTMC)"))
        refuse_type(trimmed_parts(line.substr(line.find('(') + 1), ')')[0]);
      next_part_ = part_headed(line);
      if (next_part_) return false;
    }
    next_part_.reset();
    return false;
  }

  [[noreturn]] void refuse_type(std::string_view type) const {
    lines_.fail_at(type, "This is a model of type " + in_quotes(type) + ". Only MDP and DTMC can be read.");
  }

  std::uint64_t read_count(std::string_view word) const {
    if (const std::optional<std::uint64_t> count = read_whole_number(word)) return *count;
    lines_.fail_at(word, "Expected a whole number, but found " + in_quotes(word) + ".");
  }

  static void require_count(std::uint64_t found, std::uint64_t announced, const std::string& what,
                            const Lines& header) {
    if (found == announced) return;
    header.fail("This line announces " + std::to_string(announced) + " " + what + ", but there are " +
                std::to_string(found) + ". Was the file cut off?");
  }

  /// Storm's file names the type where PRISM's gives the sizes, so the states are known only at its end.
  void read_transitions() {
    Lines header = lines_;
    const std::vector<std::string_view> sizes = header.words();
    const bool is_storms = sizes.size() == 1 && is_storms_model_type(sizes[0]);
    if (is_storms) {
      model_.is_markov_chain = lower_case(std::string(sizes[0])) == "dtmc";
      if (!model_.is_markov_chain && lower_case(std::string(sizes[0])) != "mdp") refuse_type(sizes[0]);
      assembler_.set_state_count(static_cast<Index>(std::min(bytes_, limit::highest_limit)));
    } else {
      if (sizes.size() != 2 && sizes.size() != 3)
        lines_.fail(
            "Expected the numbers of states, choices and transitions of an MDP, or of states and transitions of a "
            "DTMC.");
      model_.is_markov_chain = sizes.size() == 2;
      assembler_.set_state_count(sizes[0], header, bytes_);
    }
    std::uint64_t count = 0;
    Index highest = 0;
    for (; next_line(); ++count) highest = std::max(highest, read_transition());
    if (is_storms) assembler_.set_state_count(highest + 1);
    if (!is_storms) require_count(count, read_count(sizes.back()), "transitions", header);
    assembler_.end_transitions();
    if (sizes.size() == 3) require_count(model_.mdp.choice_count(), read_count(sizes[1]), "choices", header);
  }

  struct Entry {
    Index state;
    std::uint64_t choice;
    Index target;
    double value;
    std::string_view action;
  };

  Entry read_entry(const std::string& what) {
    const std::vector<std::string_view>& words = lines_.words();
    const std::size_t needed = model_.is_markov_chain ? 3 : 4;
    if (words.size() > needed && words[needed - 1].starts_with("["))
      ModelAssembler::read_value(words[needed - 1], lines_);
    if (words.size() < needed || words.size() > needed + 1) {
      lines_.fail(std::string("Expected a state, ") + (model_.is_markov_chain ? "" : "a choice, ") +
                  "a successor and a " + what + ".");
    }
    const std::string_view action = words.size() > needed ? words.back() : "";
    if (read_number(action)) lines_.fail_at(action, "Expected the name of an action, or nothing, but found a number.");
    return {assembler_.read_state(words[0], lines_), model_.is_markov_chain ? 0 : read_count(words[1]),
            assembler_.read_state(words[needed - 2], lines_), ModelAssembler::read_value(words[needed - 1], lines_),
            action};
  }

  /// Returns the higher of its states.
  Index read_transition() {
    const Entry entry = read_entry("probability");
    if (entry.state != last_.state || entry.choice != last_.choice) {
      const std::uint64_t due = entry.state == last_.state ? last_.choice + 1 : 0;
      assembler_.begin_choice(entry.state, entry.action, lines_);
      if (entry.choice != due)
        lines_.fail("A state's choices must come in order, so " + std::to_string(due) + " is due here.");
    }
    assembler_.add_transition(entry.target, entry.value, lines_);
    last_ = entry;
    return std::max(entry.state, entry.target);
  }

  std::vector<std::string_view> bracketed_list(std::string_view text) const {
    if (text.size() < 2 || !text.starts_with("(") || !text.ends_with(")"))
      lines_.fail("Expected the variables, as in (x,done), and below them the states, as in 0:(1,false).");
    return trimmed_parts(text.substr(1, text.size() - 2), ',');
  }

  void read_states() {
    const Lines header = lines_;
    std::vector<ExplicitModel::Variable> variables;
    for (const std::string_view name : bracketed_list(trimmed(lines_.line())))
      variables.push_back({std::string(name), false});
    std::vector<double> values;
    Index state = 0;
    for (; next_line(); ++state) {
      const std::vector<std::string_view> halves = trimmed_parts(lines_.line(), ':');
      const std::vector<std::string_view> words = bracketed_list(halves.back());
      if (halves.size() != 2 || assembler_.read_state(halves[0], lines_) != state || words.size() != variables.size()) {
        lines_.fail("Expected the state " + std::to_string(state) + " with " + std::to_string(variables.size()) +
                    " values, as in 0:(1,false).");
      }
      for (const Index variable : indices_of(words)) {
        const std::optional<double> value = read_variable_value(words[variable]);
        const bool is_boolean = words[variable] == "true" || words[variable] == "false";
        if (state == 0) variables[variable].is_boolean = is_boolean;
        if (!value || is_boolean != variables[variable].is_boolean)
          lines_.fail_at(words[variable], "A variable is a whole number in all states, or true or false in all.");
        values.push_back(*value);
      }
    }
    if (state != assembler_.state_count())
      header.fail("The model has " + std::to_string(assembler_.state_count()) + " states, but this lists " +
                  std::to_string(state) + ".");
    if (!assembler_.set_variables(std::move(variables), std::move(values)))
      header.fail("The variables must have different plain names, and no two states the same values.");
  }

  /// PRISM numbers its labels, as in `0="init"` and then `3: 0`. Storm lists them, and then writes `3 init`.
  void read_labels() {
    std::map<std::string_view, std::string_view> declared;
    if (trimmed(lines_.line()) == "#DECLARATION") {
      while (true) {
        if (!next_line()) lines_.fail("'#END' is missing.");
        if (trimmed(lines_.line()) == "#END") break;
        for (const std::string_view name : lines_.words()) declared[name] = name;
      }
    } else {
      const std::vector<std::string_view> parts = trimmed_parts(lines_.line(), '"');
      bool is_list = parts.size() % 2 == 1 && parts.back().empty();
      for (std::size_t part = 0; part + 1 < parts.size() && is_list; part += 2) {
        is_list = parts[part].ends_with("=") && !parts[part + 1].empty() &&
                  declared.emplace(trimmed(parts[part].substr(0, parts[part].size() - 1)), parts[part + 1]).second;
      }
      if (!is_list) lines_.fail("Expected the labels, each with its own number, as in 0=\"init\" 1=\"goal\".");
    }
    for (const auto& entry : declared) assembler_.label(entry.second, lines_);
    while (next_line()) {
      const std::string_view line = trimmed(lines_.line());
      const std::size_t end = std::min(line.find_first_of(": \t"), line.size());
      const Index state = assembler_.read_state(line.substr(0, end), lines_);
      Lines rest(line.substr(std::min(end + 1, line.size())));
      rest.next();
      for (const std::string_view word : rest.words()) {
        if (!declared.contains(word)) lines_.fail_at(word, "The label " + in_quotes(word) + " is not declared.");
        assembler_.label(declared.at(word), lines_).states.push_back(state);
      }
    }
  }

  /// One without a name goes by its place among the state rewards, or among the transition rewards.
  ExplicitModel::RewardStructure& reward_structure(bool is_of_states) {
    const Index number = ++reward_parts_[is_of_states ? 0 : 1];
    const std::string name = reward_name_.empty() ? std::to_string(number) : std::exchange(reward_name_, {});
    for (ExplicitModel::RewardStructure& known : model_.rewards) {
      if (known.name == name) return known;
    }
    if (model_.rewards.size() == limit::explicit_names)
      throw LimitError(
          {"A model may have at most " + format_count(limit::explicit_names) + " reward structures.", lines_.place()});
    model_.rewards.push_back({.name = name, .place = lines_.place()});
    return model_.rewards.back();
  }

  void read_rewards(bool is_of_states) {
    Lines header = lines_;
    const std::vector<std::string_view> sizes = header.words();
    if (sizes.size() != (is_of_states || model_.is_markov_chain ? 2U : 3U) ||
        read_count(sizes[0]) != assembler_.state_count())
      lines_.fail("Expected the sizes of the model, which has " + std::to_string(assembler_.state_count()) +
                  " states, and the number of rewards.");
    const std::uint64_t announced = read_count(sizes.back());
    ExplicitModel::RewardStructure& structure = reward_structure(is_of_states);
    std::vector<double>& rewards = is_of_states ? structure.by_state : structure.by_choice;
    if (!rewards.empty()) lines_.fail("These rewards of " + in_quotes(structure.name) + " are given twice.");
    std::uint64_t count = 0;
    for (; next_line(); ++count) {
      const auto [place, reward] = is_of_states ? read_state_reward() : read_transition_reward();
      if (place >= rewards.size()) rewards.resize(place + 1);
      rewards[place] += reward;
    }
    require_count(count, announced, "rewards", header);
  }

  std::pair<Index, double> read_state_reward() {
    const std::vector<std::string_view>& words = lines_.words();
    if (words.size() != 2) lines_.fail("Expected a state and its reward.");
    return {assembler_.read_state(words[0], lines_), ModelAssembler::read_value(words[1], lines_)};
  }

  /// A choice, and what the transition adds to its expected reward.
  std::pair<Index, double> read_transition_reward() {
    const Entry entry = read_entry("reward");
    const Mdp& mdp = model_.mdp;
    if (entry.choice >= mdp.choices(entry.state).size()) lines_.fail("The model has no such transition.");
    const Index choice = mdp.first_choice[entry.state] + static_cast<Index>(entry.choice);
    double probability = 0;
    for (const Index transition : mdp.transitions(choice))
      probability += mdp.target[transition] == entry.target ? mdp.probability[transition] : 0;
    if (probability == 0) lines_.fail("The model has no such transition.");
    return {choice, probability * entry.value};
  }

  ModelAssembler assembler_;
  ExplicitModel& model_ = assembler_.model;
  Lines lines_{""};
  std::size_t bytes_ = 0;
  std::optional<ExplicitPart> next_part_;
  Entry last_{none, 0, 0, 0, {}};
  std::string reward_name_;
  std::array<Index, 2> reward_parts_ = {};
};

}  // namespace

bool looks_like_transitions(std::string_view text) {
  Lines lines(text);
  while (lines.next_with_content() && trimmed(lines.line()).starts_with("#")) {
    if (const auto part = part_headed(trimmed(lines.line()))) return part == ExplicitPart::transitions;
  }
  const std::vector<std::string_view> sizes = lines.words();
  if (!lines.next_with_content()) return false;
  const std::vector<std::string_view>& first = lines.words();
  const auto is_whole = [](std::string_view word) { return read_whole_number(word).has_value(); };
  if (sizes.size() == 1) return is_storms_model_type(sizes[0]) && is_whole(first[0]);
  return sizes.size() <= 3 && std::all_of(sizes.begin(), sizes.end(), is_whole) && first.size() > sizes.size() &&
         first.size() <= sizes.size() + 2 && is_whole(first[0]) && is_whole(first[1]);
}

ExplicitModel read_explicit_files(const std::vector<ExplicitFile>& files, Warnings& warnings) {
  ExplicitReader reader(warnings);
  for (const ExplicitFile& file : files) reader.read(file);
  return std::move(reader).finish();
}

std::string join_explicit_files(const std::vector<ExplicitFile>& files) {
  std::string text;
  for (const auto& [part, content] : files) {
    const std::string_view heading = part_headings[static_cast<std::size_t>(part)];
    if (content.text.find(heading) == std::string::npos) text += std::string(heading) + "\n";
    text += content.text + (content.text.ends_with("\n") ? "" : "\n");
  }
  return text;
}

}  // namespace lcp
