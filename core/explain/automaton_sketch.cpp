#include "explain/automaton_sketch.hpp"

#include <map>

#include "automata/bdd.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// Writes sets of letters as short conditions on the task's labels.
class ConditionWriter {
 public:
  ConditionWriter(const Alphabet& alphabet, std::vector<std::string> atoms) : atoms_(std::move(atoms)) {
    for (const std::vector<Index>& letter : alphabet.letters) {
      Bdd exactly = Bdd::one;
      for (Index atom = count_of(atoms_); atom-- > 0;) {
        const bool holds = std::any_of(letter.begin(), letter.end(),
                                       [&](Index label) { return alphabet.labels[label] == atoms_[atom]; });
        exactly = bdds_.both(holds ? bdds_.variable(atom) : bdds_.negate(bdds_.variable(atom)), exactly);
      }
      letters_.push_back(exactly);
      possible_ = bdds_.either(possible_, exactly);
    }
  }

  std::string write(const std::vector<Index>& chosen) {
    Bdd set = Bdd::zero;
    for (const Index letter : chosen) set = bdds_.either(set, letters_[letter]);
    const Bdd allowed = bdds_.either(set, bdds_.negate(possible_));
    auto cubes = bdds_.cover(set, allowed, 8);
    if (!cubes) return "...";
    std::vector<std::string> alternatives;
    for (const Cube& cube : *cubes) alternatives.push_back(write_cube(cube, allowed));
    return join(alternatives, " | ");
  }

 private:
  /// "b" reads better than "!a & b" where a and b never hold together.
  std::string write_cube(const Cube& whole, Bdd allowed) {
    Cube cube = whole;
    for (const Literal literal : whole) {
      Bdd without = Bdd::one;
      for (const Literal other : cube) {
        if (other.variable == literal.variable) continue;
        without = bdds_.both(
            without, other.positive ? bdds_.variable(other.variable) : bdds_.negate(bdds_.variable(other.variable)));
      }
      if (bdds_.implies(without, allowed))
        std::erase_if(cube, [&](Literal other) { return other.variable == literal.variable; });
    }
    std::vector<std::string> literals;
    for (const Literal literal : cube)
      literals.push_back((literal.positive ? "" : "!") + label_in_task(atoms_[literal.variable]));
    return literals.empty() ? "true" : join(literals, " & ");
  }

  std::vector<std::string> atoms_;
  BddPool bdds_;
  std::vector<Bdd> letters_;
  Bdd possible_ = Bdd::zero;
};

}  // namespace

AutomatonSketch sketch_automaton(const Solution& solution, AutomatonState centre, Index most_states) {
  ConditionWriter conditions(solution.built.world.space.alphabet, solution.task.labels);
  Numbering<Index> shown;
  const auto shows = [&](AutomatonState state) {
    return state != AutomatonState::violated &&
           (shown.size() < most_states ? shown.number(index_of(state)) : shown.find(index_of(state))) != none;
  };
  shows(centre);
  AutomatonSketch sketch;
  for (Index next = 0; next < shown.size(); ++next) {
    const AutomatonState from{shown[next]};
    const Automaton::State& state = solution.automaton[from];
    sketch.states.push_back(from);
    std::map<std::pair<AutomatonState, bool>, std::vector<Index>> letters_by_edge;
    for (const Index letter : indices_of(state.edges))
      letters_by_edge[{state.edges[letter].target, state.edges[letter].accepting}].push_back(letter);
    for (const auto& [edge, letters] : letters_by_edge) {
      if (shows(edge.first)) sketch.edges.push_back({from, edge.first, conditions.write(letters), edge.second, false});
    }
    for (const AutomatonState target : state.jumps) {
      if (shows(target)) sketch.edges.push_back({from, target, "", false, true});
    }
  }
  return sketch;
}

}  // namespace lcp
