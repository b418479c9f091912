#include "formats/hoa/hoa_reader.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "formats/hoa/hoa_scanner.hpp"
#include "support/fingerprint.hpp"
#include "support/numbering.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

using Kind = HoaScanner::Kind;
using Gate = Circuit::Kind;

class HoaReader {
 public:
  HoaReader(std::string_view text, const std::string& path, Warnings& warnings)
      : scanner_(text, path), warnings_(warnings) {}

  ImportedAutomaton read() && {
    scanner_.expect("HOA:");
    if (!scanner_.at("v1") && !scanner_.text().starts_with("v1.")) scanner_.fail_for_lack_of("the version 'v1'");
    scanner_.take();
    while (scanner_.kind() == Kind::header && !scanner_.at("State:")) read_header();
    check_headers();
    scanner_.expect("--BODY--");
    while (scanner_.skip("State:")) read_state();
    if (!scanner_.skip("--END--")) scanner_.fail_for_lack_of("an edge, 'State:' or '--END--'");
    if (scanner_.kind() != Kind::end) scanner_.fail("A task is one automaton, but more follows its end.");

    return std::move(automaton_);
  }

 private:
  void read_header() {
    const std::string name(scanner_.text());
    const bool is_single = name == "States:" || name == "AP:" || name == "Acceptance:" || name == "HOA:";
    if (is_single && !seen_headers_.insert(name).second)
      scanner_.fail("The header " + in_quotes(name) + " is given twice.");
    if (scanner_.skip("States:")) {
      state_count_ = scanner_.take_number("the number of states");
    } else if (scanner_.skip("Start:")) {
      automaton_.starts.push_back(read_target());
    } else if (scanner_.skip("AP:")) {
      read_atoms();
    } else if (scanner_.skip("Alias:")) {
      read_alias();
    } else if (scanner_.skip("Acceptance:")) {
      mark_count_ = scanner_.take_number("the number of acceptance sets");
      if (mark_count_ > limit::acceptance_sets)
        refuse("An automaton may have at most " + format_count(limit::acceptance_sets) + " acceptance sets.");
      read_formula(automaton_.acceptance, 0);
    } else if (scanner_.skip("name:")) {
      automaton_.title = scanner_.take_quoted("a name");
    } else {
      // By the format's rule, only a header with a capital can change the meaning.
      if (name[0] >= 'A' && name[0] <= 'Z')
        scanner_.fail("The header " + in_quotes(name) + " is not known, and may change what the automaton means." +
                      did_you_mean(name, {"States:", "Start:", "AP:", "Alias:", "Acceptance:"}));
      scanner_.take();
      while (scanner_.kind() == Kind::word || scanner_.kind() == Kind::number || scanner_.kind() == Kind::quoted ||
             scanner_.at("!"))
        scanner_.take();
    }
  }

  /// Headers come in any order, so some checks must wait for their end.
  void check_headers() {
    if (!scanner_.at("--BODY--")) scanner_.fail_for_lack_of("a header or '--BODY--'");
    if (!seen_headers_.contains("Acceptance:")) scanner_.fail("The header 'Acceptance:' is missing.");
    in_body_ = true;
    for (const Circuit::Gate& gate : automaton_.guards.gates) {
      if (gate.kind == Gate::input) check_atom(gate.left);
    }
    for (const Index start : automaton_.starts) check_state(numbers_[start]);
    if (automaton_.starts.empty())
      warnings_.push_back({"The automaton has no 'Start:', so it accepts nothing.", scanner_.place()});
  }

  [[noreturn]] void refuse(const std::string& message) const {
    throw LimitError({message + " No option raises this limit.", scanner_.place()});
  }

  void check_atom(Index atom) const {
    if (in_body_ && atom >= automaton_.atoms.size())
      scanner_.fail("There is no proposition " + std::to_string(atom) + ": 'AP:' names " +
                    std::to_string(automaton_.atoms.size()) + ", counted from 0.");
  }

  void check_state(Index number) const {
    if (state_count_ && number >= *state_count_)
      scanner_.fail("There is no state " + std::to_string(number) + ": 'States:' says " +
                    std::to_string(*state_count_) + ", counted from 0.");
  }

  /// Checks the number ahead before it is taken, so that an error points at it.
  template <class Check>
  Index take_checked(const std::string& what, Check check) {
    check(HoaScanner(scanner_).take_number(what));
    return scanner_.take_number(what);
  }

  void read_atoms() {
    const Index count = scanner_.take_number("the number of propositions");
    if (count > limit::task_labels)
      refuse("An automaton may have at most " + format_count(limit::task_labels) + " propositions.");
    while (automaton_.atoms.size() < count) {
      automaton_.atom_places.push_back(scanner_.place());
      automaton_.atoms.push_back(scanner_.take_quoted("a proposition"));
    }
    if (scanner_.kind() == Kind::quoted)
      scanner_.fail("'AP:' announces " + std::to_string(count) + " propositions, but this is one more.");
  }

  void read_alias() {
    if (scanner_.kind() != Kind::alias) scanner_.fail_for_lack_of("a name such as @a");
    if (aliases_.contains(scanner_.text())) scanner_.fail("This alias is defined twice.");
    const std::string_view name = scanner_.take();
    const Index gate = read_formula(automaton_.guards, 0);
    aliases_[name] = gate;
  }

  Index read_formula(Circuit& circuit, std::size_t depth) {
    Index sum = none;
    do {
      Index product = read_operand(circuit, depth);
      while (scanner_.skip("&")) product = circuit.add({Gate::conjunction, product, read_operand(circuit, depth)});
      sum = sum == none ? product : circuit.add({Gate::disjunction, sum, product});
    } while (scanner_.skip("|"));
    return sum;
  }

  Index read_operand(Circuit& circuit, std::size_t depth) {
    if (depth > limit::expression_nesting)
      refuse("A formula may be nested at most " + format_count(limit::expression_nesting) + " deep.");
    if (scanner_.at("t") || scanner_.at("f"))
      return circuit.add({scanner_.take() == "t" ? Gate::truth : Gate::falsity});
    if (scanner_.skip("(")) {
      const Index inner = read_formula(circuit, depth + 1);
      scanner_.expect(")");
      return inner;
    }
    if (&circuit == &automaton_.acceptance) return read_recurrence();
    if (scanner_.skip("!")) return circuit.add({Gate::negation, read_operand(circuit, depth + 1)});
    if (scanner_.kind() != Kind::alias)
      return circuit.add(
          {Gate::input, take_checked("the number of a proposition", [&](Index atom) { check_atom(atom); })});
    if (!aliases_.contains(scanner_.text()))
      scanner_.fail("The alias " + in_quotes(scanner_.text()) + " has not been defined.");
    return aliases_[scanner_.take()];
  }

  Index read_recurrence() {
    if (!scanner_.at("Inf") && !scanner_.at("Fin")) scanner_.fail_for_lack_of("'Inf', 'Fin', 't' or 'f'");
    const bool is_finite = scanner_.take() == "Fin";
    scanner_.expect("(");
    const Index complement = scanner_.skip("!") ? 1 : 0;
    const Index recurs = automaton_.acceptance.add({Gate::input, 2 * read_mark() + complement});
    scanner_.expect(")");
    return is_finite ? automaton_.acceptance.add({Gate::negation, recurs}) : recurs;
  }

  Index read_mark() {
    return take_checked("the number of an acceptance set", [&](Index mark) {
      if (mark >= mark_count_)
        scanner_.fail("There is no acceptance set " + std::to_string(mark) + ": 'Acceptance:' says " +
                      std::to_string(mark_count_) + ", counted from 0.");
    });
  }

  std::vector<Index> read_marks(std::vector<Index> marks) {
    if (!scanner_.skip("{")) return marks;
    while (!scanner_.skip("}")) marks.push_back(read_mark());
    std::sort(marks.begin(), marks.end());
    marks.erase(std::unique(marks.begin(), marks.end()), marks.end());
    return marks;
  }

  std::optional<Index> read_label() {
    if (!scanner_.skip("[")) return std::nullopt;
    const Index gate = read_formula(automaton_.guards, 0);
    scanner_.expect("]");
    return gate;
  }

  Index read_target() {
    const Index number = take_checked("a state", [&](Index state) { check_state(state); });
    if (scanner_.at("&")) scanner_.fail("This is an alternating automaton, which cannot be read.");
    const Index state = numbers_.number(number);
    if (state == automaton_.states.size()) automaton_.states.push_back({"state " + std::to_string(number), {}});
    return state;
  }

  void read_state() {
    const std::optional<Index> state_label = read_label();
    const HoaScanner at_number = scanner_;
    const Index state = read_target();
    if (!described_.insert(state).second) at_number.fail("This state is described twice.");
    if (scanner_.kind() == Kind::quoted) automaton_.states[state].name = scanner_.take_quoted("a name");
    const std::vector<Index> state_marks = read_marks({});
    std::vector<ImportedAutomaton::Edge> edges;
    std::size_t implicit = 0;
    while (scanner_.at("[") || scanner_.kind() == Kind::number) {
      if (scanner_.at("[") && state_label) scanner_.fail("The state has a label, so its edges cannot have one.");
      const bool is_implicit = !scanner_.at("[") && !state_label;
      if (implicit != (is_implicit ? edges.size() : 0))
        scanner_.fail("Either all edges of a state have a label, or none.");
      const Index guard = state_label ? *state_label : is_implicit ? implicit_label(implicit++) : *read_label();
      const Index target = read_target();
      edges.push_back({guard, target, read_marks(state_marks)});
    }
    const std::size_t atoms = automaton_.atoms.size();
    if (implicit > 0 && (atoms > 30 || implicit != std::size_t{1} << atoms))
      at_number.fail("Edges without labels must be one for each of the 2^" + std::to_string(atoms) +
                     " letters, but this state has " + std::to_string(implicit) + ".");
    automaton_.states[state].edges = std::move(edges);
  }

  /// Bit i of the letter says whether proposition i holds.
  Index implicit_label(std::size_t letter) {
    if (letter < implicit_labels_.size()) return implicit_labels_[letter];
    Circuit& circuit = automaton_.guards;
    Index all = circuit.add({Gate::truth});
    for (const Index atom : indices(std::min(30U, count_of(automaton_.atoms)))) {
      const Index input = circuit.add({Gate::input, atom});
      all = circuit.add(
          {Gate::conjunction, all, ((letter >> atom) & 1U) != 0 ? input : circuit.add({Gate::negation, input})});
    }
    implicit_labels_.push_back(all);
    return all;
  }

  HoaScanner scanner_;
  Warnings& warnings_;
  ImportedAutomaton automaton_;
  std::set<std::string> seen_headers_ = {"HOA:"};
  std::optional<Index> state_count_;
  Index mark_count_ = 0;
  bool in_body_ = false;
  std::map<std::string_view, Index> aliases_;
  std::vector<Index> implicit_labels_;
  Numbering<Index> numbers_;
  std::set<Index> described_;
};

}  // namespace

bool looks_like_hoa(std::string_view text) {
  try {
    return HoaScanner(text, "").at("HOA:");
  } catch (const InputError&) {
    return false;
  }
}

ImportedAutomaton read_hoa(std::string_view text, const std::string& path, Warnings& warnings) {
  ImportedAutomaton automaton = HoaReader(text, path, warnings).read();
  // So that a saved policy is not scored against another automaton of the same name.
  std::string tokens;
  for (HoaScanner scanner(text, path); scanner.kind() != HoaScanner::Kind::end;)
    tokens += std::string(scanner.take()) + " ";
  automaton.title = "automaton " + fingerprint(tokens).substr(0, 8) +
                    (automaton.title.empty() ? "" : ", " + in_quotes(automaton.title));
  return automaton;
}

}  // namespace lcp
