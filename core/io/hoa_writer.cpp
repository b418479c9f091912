#include "io/hoa_writer.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

std::string hoa_string(const std::string& text) {
  std::string escaped = "\"";
  for (const char character : printable(text)) {
    if (character == '"' || character == '\\') escaped += '\\';
    escaped += character;
  }
  return escaped + "\"";
}

std::string guard_text(Bdd guard, BddPool& bdds) {
  constexpr std::size_t most_cubes = 100'000;
  const auto cubes = bdds.cover(guard, most_cubes);
  if (!cubes)
    throw LimitError({"An edge's label has more than " + format_count(most_cubes) + " alternatives.", {"spec"}});
  std::vector<std::string> alternatives;
  for (const Cube& cube : *cubes) {
    std::vector<std::string> literals;
    for (const Literal literal : cube)
      literals.push_back((literal.positive ? "" : "!") + std::to_string(literal.variable));
    alternatives.push_back(literals.empty() ? "t" : join(literals, "&"));
  }
  return join(alternatives, " | ");
}

}  // namespace

std::string write_hoa(Ldba& automaton, const Syntax& task) {
  const bool deterministic = std::all_of(automaton.states.begin(), automaton.states.end(),
                                         [](const Ldba::State& state) { return state.jumps.empty(); });
  fold_jumps(automaton);
  const std::vector<std::string> atoms = labels_in(task);
  std::string hoa = "HOA: v1\nname: " + hoa_string(fully_bracketed(task)) +
                    "\ntool: \"lcp\"\nStates: " + std::to_string(automaton.states.size()) +
                    "\nStart: 0\nAP: " + std::to_string(atoms.size());
  for (const std::string& atom : atoms) hoa += " " + hoa_string(atom);
  hoa += "\nacc-name: Buchi\nAcceptance: 1 Inf(0)\nproperties: trans-labels explicit-labels trans-acc ";
  hoa += deterministic ? "deterministic" : "semi-deterministic";
  hoa += "\n--BODY--\n";
  for (const Index number : indices_of(automaton.states)) {
    const Ldba::State& state = automaton.states[number];
    hoa +=
        "State: " + std::to_string(number) + (state.remaining.empty() ? "" : " " + hoa_string(state.remaining)) + "\n";
    for (const Ldba::Edge& edge : state.edges) {
      hoa += "[" + guard_text(edge.guard, automaton.bdds) + "] " + std::to_string(edge.target) +
             (edge.accepting ? " {0}\n" : "\n");
    }
  }
  return hoa + "--END--\n";
}

}  // namespace lcp
