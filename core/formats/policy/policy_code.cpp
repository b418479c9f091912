#include "formats/policy/policy_code.hpp"

#include "support/text.hpp"

namespace lcp {
namespace {

constexpr std::string_view python_controller = R"py(
TRAVELLING, SETTLED, ON_LAP = range(3)


class Controller:
    """Call `step` once for each state that the agent is in, beginning with the first."""

    def __init__(self) -> None:
        self.task = 0  # The automaton's state: what remains to be done. -1 once the task is violated.
        self.mode = TRAVELLING
        self._component = -1

    def step(self, state: tuple, luck: "float | None" = None) -> str:
        """The action for `state`, the values of VARIABLES. `luck`, from 0 to 1, decides where the policy is random."""
        letter, default, rules = STATES[tuple(state)]
        self.task, accepting = EDGES[self.task][letter] if self.task >= 0 else (-1, False)
        nothing = (-1, False, "", -1, "", "", 0, 0, ())
        jump, _, _, component = rules.get(self.task, nothing)[:4]
        if self.mode == TRAVELLING or component != self._component:
            self.task = jump if jump >= 0 else self.task
            self.mode = SETTLED if rules.get(self.task, nothing)[1] else TRAVELLING
        elif accepting:
            self.mode = SETTLED
        _, _, travel, self._component, rest, lap, lap_chance, wander_chance, wander = rules.get(self.task, nothing)
        if self.mode != SETTLED:
            return lap if self.mode == ON_LAP else travel or default
        luck = (random.random() if luck is None else luck) - (1 - lap_chance - wander_chance)
        if luck < 0 or lap_chance + wander_chance == 0:
            return rest
        if luck < lap_chance or not wander:
            self.mode = ON_LAP
            return lap
        return wander[min(len(wander) - 1, int((luck - lap_chance) / wander_chance * len(wander)))]
)py";

constexpr std::string_view cpp_types = R"cpp(
  struct Edge {
    int task;
    bool accepting;
  };
  struct Rule {
    int task, jump;
    bool settles;
    const char* travel;
    int component;
    const char *rest, *lap;
    double lap_chance, wander_chance;
    int first_wander, wander_count;
  };
  struct Row {
    const char* state;
    int letter;
    const char* default_action;
    int first_rule, rule_count;
  };
)cpp";

constexpr std::string_view cpp_controller = R"cpp(
  enum class Mode { travelling, settled, on_lap };

  /// Call `step` once for each state that the agent is in, beginning with the first.
  class Controller {
   public:
    int task = 0;  ///< The automaton's state: what remains to be done. -1 once the task is violated.
    Mode mode = Mode::travelling;

    /// The action for the state. `luck`, uniform from 0 to 1, decides where the policy is random.
    const char* step(const State& state, double luck) {
      const std::string key = key_of(state);
      const Row* row = std::lower_bound(std::begin(rows), std::end(rows), key,
                                        [](const Row& one, const std::string& other) { return one.state < other; });
      if (row == std::end(rows) || row->state != key)
        throw std::out_of_range("The policy does not know the state " + key);
      const Edge edge = task >= 0 ? edges[task][row->letter] : Edge{-1, false};
      task = edge.task;
      if (mode == Mode::travelling || rule_in(*row).component != component_) {
        if (rule_in(*row).jump >= 0) task = rule_in(*row).jump;
        mode = rule_in(*row).settles ? Mode::settled : Mode::travelling;
      } else if (edge.accepting) {
        mode = Mode::settled;
      }
      const Rule& rule = rule_in(*row);
      component_ = rule.component;
      if (mode != Mode::settled)
        return mode == Mode::on_lap ? rule.lap : *rule.travel != 0 ? rule.travel : row->default_action;
      luck -= 1 - rule.lap_chance - rule.wander_chance;
      if (luck < 0 || rule.lap_chance + rule.wander_chance == 0) return rule.rest;
      if (luck < rule.lap_chance || rule.wander_count == 0) {
        mode = Mode::on_lap;
        return rule.lap;
      }
      return wanders[rule.first_wander +
                     std::min(rule.wander_count - 1,
                              static_cast<int>((luck - rule.lap_chance) / rule.wander_chance * rule.wander_count))];
    }

   private:
    const Rule& rule_in(const Row& row) const {
      for (int rule = row.first_rule; rule < row.first_rule + row.rule_count; ++rule) {
        if (rules[rule].task == task) return rules[rule];
      }
      return rules[0];
    }

    int component_ = -1;
  };

  }  // namespace lcp_policy
)cpp";

/// Both languages read octal escapes. Python needs whole characters, and its source is UTF-8; C++ takes bytes.
std::string literal(const std::string& text, bool is_python) {
  std::string escaped = "\"";
  for (const char character : text) {
    const unsigned byte = static_cast<unsigned char>(character);
    const bool is_plain = byte >= 0x80 ? is_python
                                       : byte >= 0x20 && byte != 0x7F &&
                                             std::string_view("\"\\?").find(character) == std::string_view::npos;
    escaped += is_plain ? std::string(1, character)
                        : "\\" + std::to_string(byte / 64) + std::to_string(byte / 8 % 8) + std::to_string(byte % 8);
  }
  return escaped + "\"";
}

std::string index_or_minus_one(Index index) { return index == none ? "-1" : std::to_string(index); }

std::string truth(bool value, bool is_python) {
  return is_python ? (value ? "True" : "False") : (value ? "true" : "false");
}

/// From `jump` to `wander_chance`.
std::string rule_fields(const PortablePolicy::Entry& entry, bool is_python) {
  return join({index_or_minus_one(entry.jump), truth(entry.settles, is_python), literal(entry.travel, is_python),
               index_or_minus_one(entry.component), literal(entry.rest, is_python), literal(entry.lap, is_python),
               format_number(entry.lap_chance, 17), format_number(entry.wander_chance, 17)},
              ", ");
}

std::string edge_rows(const Automaton& automaton, bool is_python) {
  const std::string open = is_python ? "(" : "{";
  const std::string close = is_python ? "), " : "}, ";
  std::string rows;
  for (const Automaton::State& state : automaton.states) {
    rows += "    " + open;
    for (const Automaton::Edge edge : state.edges)
      rows +=
          join({open, index_or_minus_one(index_of(edge.target)), ", ", truth(edge.accepting, is_python), close}, "");
    rows += close + "\n";
  }
  return rows;
}

std::string plain_text(const VariableValue& value) {
  return std::holds_alternative<std::string>(value) ? std::get<std::string>(value)
                                                    : std::to_string(std::get<std::int64_t>(value));
}

}  // namespace

std::string write_policy_python(const PortablePolicy& policy) {
  std::string code =
      "\"\"\"A policy made by LCP Playground: `Controller().step(state)` gives the action.\"\"\"\n\nimport "
      "random\n\nSPEC = " +
      literal(policy.spec, true) + "\nVARIABLES = (";
  for (const std::string& variable : policy.variables) code += literal(variable, true) + ", ";
  code += ")\n\n# By automaton state and letter: the next automaton state, and whether the edge accepts.\nEDGES = (\n" +
          edge_rows(policy.automaton, true) +
          ")\n\n# By state: its letter, its action if no rule fits, and by automaton state the rule\n"
          "# (jump, settles, travel, component, rest, lap, lap chance, wander chance, wander).\nSTATES = {\n";
  for (const PortablePolicy::State& state : policy.states) {
    code += "    (";
    for (const VariableValue& value : state.values)
      code +=
          (std::holds_alternative<std::string>(value) ? literal(plain_text(value), true) : plain_text(value)) + ", ";
    code += "): (" + std::to_string(state.letter) + ", " + literal(state.default_action, true) + ", {";
    for (const PortablePolicy::Entry& entry : state.entries) {
      code += std::to_string(entry.task) + ": (" + rule_fields(entry, true) + ", (";
      for (const std::string& action : entry.wander) code += literal(action, true) + ", ";
      code += ")), ";
    }
    code += "}),\n";
  }
  return code + "}\n" + std::string(python_controller);
}

std::string write_policy_cpp(const PortablePolicy& policy) {
  std::string fields;
  std::vector<std::string> key_parts;
  for (const Index variable : indices_of(policy.variables)) {
    // The underscore keeps a variable named like a keyword legal.
    const std::string name = policy.variables[variable] + "_";
    const bool is_text = std::holds_alternative<std::string>(policy.states[0].values[variable]);
    fields += (is_text ? "  std::string " : "  long long ") + name + ";\n";
    key_parts.push_back(is_text ? "state." + name : "std::to_string(state." + name + ")");
  }
  std::vector<std::pair<std::string, std::string>> rows;
  std::string rules = "    {-2, " + rule_fields({}, false) + ", 0, 0},\n";
  std::string wanders = "\"\"";
  std::size_t rule_count = 1;
  std::size_t wander_count = 1;
  for (const PortablePolicy::State& state : policy.states) {
    std::vector<std::string> values;
    values.reserve(state.values.size());
    for (const VariableValue& value : state.values) values.push_back(plain_text(value));
    rows.emplace_back(join(values, ","), join({std::to_string(state.letter), literal(state.default_action, false),
                                               std::to_string(rule_count), std::to_string(state.entries.size())},
                                              ", "));
    for (const PortablePolicy::Entry& entry : state.entries) {
      rules += "    {" +
               join({std::to_string(entry.task), rule_fields(entry, false), std::to_string(wander_count),
                     std::to_string(entry.wander.size())},
                    ", ") +
               "},\n";
      for (const std::string& action : entry.wander) wanders += ", " + literal(action, false);
      wander_count += entry.wander.size();
      ++rule_count;
    }
  }
  std::sort(rows.begin(), rows.end());
  std::string code =
      "// A policy made by LCP Playground: `lcp_policy::Controller::step` gives the action. Needs C++17.\n#pragma "
      "once\n\n"
      "#include <algorithm>\n#include <iterator>\n#include <stdexcept>\n#include <string>\n\nnamespace lcp_policy {\n\n"
      "inline constexpr const char* spec = " +
      literal(policy.spec, false) + ";\n\nstruct State {\n" + fields +
      "};\n\n"
      "inline std::string key_of(const State& state) { return " +
      (key_parts.empty() ? "\"\"" : join(key_parts, " + ',' + ")) + "; }\n" + std::string(cpp_types) +
      "\ninline constexpr Edge edges[][" + std::to_string(policy.letters.size()) + "] = {\n" +
      edge_rows(policy.automaton, false) + "};\ninline constexpr const char* wanders[] = {" + wanders +
      "};\ninline constexpr Rule rules[] = {\n" + rules + "};\ninline constexpr Row rows[] = {\n";
  for (const auto& row : rows) code += "    {" + literal(row.first, false) + ", " + row.second + "},\n";
  return code + "};\n" + std::string(cpp_controller);
}

}  // namespace lcp
