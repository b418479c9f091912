#include "formats/hoa/hoa_writer.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

std::string in_double_quotes(const std::string& text) {
  std::string escaped = "\"";
  for (const char character : printable(text)) {
    if (character == '"' || character == '\\') escaped += '\\';
    escaped += character;
  }
  return escaped + "\"";
}

/// Without `atoms`, in HOA's numbers.
std::string guard_text(Bdd guard, BddPool& bdds, const std::vector<std::string>& atoms = {}) {
  constexpr std::size_t most_cubes = 100'000;
  const auto cubes = bdds.cover(guard, most_cubes);
  if (!cubes)
    throw LimitError({"An edge's label has more than " + format_count(most_cubes) + " alternatives.", {"spec"}});
  std::vector<std::string> alternatives;
  for (const Cube& cube : *cubes) {
    std::vector<std::string> literals;
    for (const Literal literal : cube)
      literals.push_back((literal.positive ? "" : "!") +
                         (atoms.empty() ? std::to_string(literal.variable) : label_in_task(atoms[literal.variable])));
    alternatives.push_back(literals.empty() ? (atoms.empty() ? "t" : "true")
                                            : join(literals, atoms.empty() ? "&" : " & "));
  }
  return join(alternatives, " | ");
}

}  // namespace

std::string write_hoa(Ldba& automaton, const Syntax& task) {
  const bool deterministic = std::all_of(automaton.states.begin(), automaton.states.end(),
                                         [](const Ldba::State& state) { return state.jumps.empty(); });
  fold_jumps(automaton);
  const std::vector<std::string> atoms = labels_in(task);
  std::string hoa = "HOA: v1\nname: " + in_double_quotes(fully_bracketed(task)) +
                    "\ntool: \"lcp\"\nStates: " + std::to_string(automaton.states.size()) +
                    "\nStart: 0\nAP: " + std::to_string(atoms.size());
  for (const std::string& atom : atoms) hoa += " " + in_double_quotes(atom);
  hoa += "\nacc-name: Buchi\nAcceptance: 1 Inf(0)\nproperties: trans-labels explicit-labels trans-acc ";
  hoa += deterministic ? "deterministic" : "semi-deterministic";
  hoa += "\n--BODY--\n";
  for (const Index number : indices_of(automaton.states)) {
    const Ldba::State& state = automaton.states[number];
    hoa += "State: " + std::to_string(number) +
           (state.remaining.empty() ? "" : " " + in_double_quotes(state.remaining)) + "\n";
    for (const Ldba::Edge& edge : state.edges) {
      hoa += "[" + guard_text(edge.guard, automaton.bdds) + "] " + std::to_string(edge.target) +
             (edge.accepting ? " {0}\n" : "\n");
    }
  }
  return hoa + "--END--\n";
}

std::string write_dot(Ldba& automaton, const Syntax& task) {
  // Graphviz would read "&lt;" in a label as "<".
  const auto label = [](const std::string& text) {
    std::string escaped;
    for (const char character : text) escaped += character == '&' ? "&amp;" : std::string(1, character);
    return " [label=" + in_double_quotes(escaped);
  };
  const std::vector<std::string> atoms = labels_in(task);
  std::string dot =
      "digraph task {\n  rankdir=LR\n  node [shape=box, style=rounded]\n  start [shape=point]\n  start -> 0\n";
  for (const Index number : indices_of(automaton.states)) {
    const Ldba::State& state = automaton.states[number];
    const std::string from = "  " + std::to_string(number);
    dot += from + label(state.remaining.empty() ? std::to_string(number) : state.remaining) + "]\n";
    for (const Ldba::Edge& edge : state.edges) {
      dot += from + " -> " + std::to_string(edge.target) +
             label((edge.accepting ? "✓ " : "") + guard_text(edge.guard, automaton.bdds, atoms)) +
             (edge.accepting ? ", style=bold]\n" : "]\n");
    }
    for (const Index target : state.jumps)
      dot += from + " -> " + std::to_string(target) + " [label=\"jump\", style=dashed]\n";
  }
  return dot + "}\n";
}

}  // namespace lcp
