#include "formats/reward_machine_reader.hpp"

#include <set>

#include "formats/lines.hpp"
#include "support/fingerprint.hpp"
#include "support/numbering.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// Goes to the next line that is more than a comment, and returns it without that. It is empty at the end.
std::string_view next_statement(Lines& lines) {
  while (lines.next()) {
    const std::string_view statement = trimmed(lines.line().substr(0, lines.line().find('#')));
    if (!statement.empty()) return statement;
  }
  return lines.line().substr(0, 0);
}

class RewardMachineReader {
  using Gate = Circuit::Kind;
  /// The automaton's own states come before the machine's.
  enum : Index { before_first_step, succeeded, own_states };

 public:
  RewardMachineReader(std::string_view text, const std::string& path) : lines_(text, path) {}

  ImportedAutomaton read() && {
    const Index truth = guards_.add({Gate::truth});
    automaton_.states = {{"start", {}}, {"done", {{truth, succeeded, {0}}}}};
    automaton_.starts = {before_first_step};
    automaton_.acceptance.add({Gate::input, 0});
    const Index initial = state_numbered(read_state(take_statement()));
    automaton_.states[before_first_step].edges = {{truth, initial, {}}};
    read_terminal_states(take_statement());
    const Place terminal_place = lines_.place();
    for (std::string_view edge = take_statement(); !edge.empty(); edge = take_statement()) read_edge(edge);
    if (!can_succeed_) {
      throw InputError(
          {"No edge of positive reward leads into a terminal state, so this machine sets no task to finish.",
           terminal_place});
    }
    automaton_.title = "reward machine " + fingerprint(statements_).substr(0, 8);
    return std::move(automaton_);
  }

 private:
  std::string_view take_statement() {
    const std::string_view statement = next_statement(lines_);
    statements_ += std::string(statement) + "\n";
    return statement;
  }

  /// Some machines call their terminal state -1.
  std::int64_t read_state(std::string_view word) const {
    const std::optional<std::uint64_t> size = read_whole_number(word.substr(word.starts_with("-") ? 1 : 0));
    if (!size || *size > limit::highest_limit)
      lines_.fail_at(word, "Expected the number of a state, but found " + in_quotes(word) + ".");
    return static_cast<std::int64_t>(*size) * (word.starts_with("-") ? -1 : 1);
  }

  Index state_numbered(std::int64_t number) {
    const Index state = own_states + numbers_.number(static_cast<std::uint64_t>(number));
    if (state == automaton_.states.size()) automaton_.states.push_back({"state " + std::to_string(number), {}});
    unmatched_.resize(automaton_.states.size(), none);
    return state;
  }

  void read_terminal_states(std::string_view list) {
    if (!list.starts_with("[") || !list.ends_with("]"))
      lines_.fail("The second line of a reward machine lists its terminal states, as in [2].");
    for (const std::string_view word : trimmed_parts(list.substr(1, list.size() - 2), ',')) {
      if (!word.empty()) terminal_.insert(read_state(word));
    }
  }

  void read_edge(std::string_view edge) {
    const bool is_bracketed = edge.starts_with("(") && edge.ends_with(")");
    const std::vector<std::string_view> parts = trimmed_parts(is_bracketed ? edge.substr(1, edge.size() - 2) : "", ',');
    if (parts.size() < 4 || parts[2].size() < 2 || parts[2].front() != parts[2].back() ||
        (parts[2].front() != '\'' && parts[2].front() != '"'))
      lines_.fail("An edge is written as in (0,1,'a&!b',ConstantRewardFunction(0)).");
    const std::int64_t from = read_state(parts[0]);
    const std::int64_t to = read_state(parts[1]);
    if (terminal_.contains(from)) return;
    const Index condition = read_condition(parts[2].substr(1, parts[2].size() - 2));
    const bool is_rewarded = read_reward(parts[3], parts.size() == 4, terminal_.contains(to)) > 0;
    can_succeed_ = can_succeed_ || is_rewarded;
    const Index target = is_rewarded ? succeeded : terminal_.contains(to) ? none : state_numbered(to);
    const Index source = state_numbered(from);
    const auto unless_earlier = [&](Index gate) {
      return unmatched_[source] == none ? gate : guards_.add({Gate::conjunction, unmatched_[source], gate});
    };
    if (target != none) automaton_.states[source].edges.push_back({unless_earlier(condition), target, {}});
    unmatched_[source] = unless_earlier(guards_.add({Gate::negation, condition}));
  }

  double read_reward(std::string_view call, bool is_whole, bool ends_run) const {
    const std::size_t open = call.find('(');
    const std::string_view function = trimmed(call.substr(0, open));
    if (function != "ConstantRewardFunction")
      lines_.fail_at(call, "The reward " + in_quotes(function) + " cannot be read, only ConstantRewardFunction.");
    const std::optional<double> reward = is_whole && call.ends_with(")") && open != std::string_view::npos
                                             ? read_number(trimmed(call.substr(open + 1, call.size() - open - 2)))
                                             : std::nullopt;
    if (!reward) lines_.fail_at(call, "ConstantRewardFunction takes one number.");
    if (*reward < 0 || (*reward > 0 && !ends_run)) {
      lines_.fail_at(
          call,
          std::string(*reward < 0 ? "A negative reward" : "A reward on the way") + " (" + format_number(*reward) +
              ") cannot be read as a task. Only an edge into a terminal state may have a reward, and a positive one.");
    }
    return *reward;
  }

  /// In disjunctive normal form, without brackets.
  Index read_condition(std::string_view text) {
    Index sum = guards_.add({Gate::falsity});
    for (const std::string_view term : trimmed_parts(text, '|')) {
      Index product = guards_.add({Gate::truth});
      for (const std::string_view literal : trimmed_parts(term, '&'))
        product = guards_.add({Gate::conjunction, product, read_literal(literal)});
      sum = guards_.add({Gate::disjunction, sum, product});
    }
    return sum;
  }

  Index read_literal(std::string_view literal) {
    bool is_negated = false;
    for (; literal.starts_with("!"); literal = trimmed(literal.substr(1))) is_negated = !is_negated;
    if (literal == "True" || literal == "False")
      return guards_.add({(literal == "True") != is_negated ? Gate::truth : Gate::falsity});
    if (literal.empty() || literal.find_first_of("()!") != std::string_view::npos)
      lines_.fail_at(literal, "A condition joins labels with !, & and |, and has no brackets.");
    std::vector<std::string>& atoms = automaton_.atoms;
    const auto atom = static_cast<Index>(std::find(atoms.begin(), atoms.end(), literal) - atoms.begin());
    if (atom == limit::task_labels)
      throw LimitError(
          {"A reward machine may have at most " + format_count(limit::task_labels) + " labels.", lines_.place()});
    if (atom == atoms.size()) {
      atoms.emplace_back(literal);
      automaton_.atom_places.push_back(lines_.place_of(literal));
    }
    const Index input = guards_.add({Gate::input, atom});
    return is_negated ? guards_.add({Gate::negation, input}) : input;
  }

  Lines lines_;
  ImportedAutomaton automaton_;
  Circuit& guards_ = automaton_.guards;
  Numbering<std::uint64_t> numbers_;
  std::set<std::int64_t> terminal_;
  std::vector<Index> unmatched_;  ///< By state, the gate for "no edge so far matches"; `none` before the first.
  bool can_succeed_ = false;
  std::string statements_;
};

}  // namespace

bool looks_like_reward_machine(std::string_view text) {
  Lines lines(text);
  if (!read_whole_number(next_statement(lines))) return false;
  const std::string_view second = next_statement(lines);
  return second.starts_with("[") || second.starts_with("(");
}

ImportedAutomaton read_reward_machine(std::string_view text, const std::string& path) {
  if (text.size() > limit::reward_machine_bytes)
    throw LimitError(
        {"A reward machine may have at most " + format_count(limit::reward_machine_bytes) + " bytes.", {path}});
  return RewardMachineReader(text, path).read();
}

}  // namespace lcp
