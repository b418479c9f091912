#include "automata/letter_code.hpp"

#include <algorithm>
#include <bit>

#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/scc_search.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

bool admits(const BddPool& bdds, Bdd guard, Index number) {
  while (bdds.top(guard) != none) guard = bdds.branch(guard, bdds.top(guard), ((number >> bdds.top(guard)) & 1U) != 0);
  return guard == Bdd::one;
}

}  // namespace

LetterCode::LetterCode(const Alphabet& alphabet, const std::vector<std::string>& atom_names) {
  for (const std::vector<Index>& letter : alphabet.letters) {
    std::vector<Index> truth;
    truth.reserve(atom_names.size());
    for (const std::string& atom : atom_names)
      truth.push_back(
          std::any_of(letter.begin(), letter.end(), [&](Index label) { return alphabet.labels[label] == atom; }) ? 1
                                                                                                                 : 0);
    of_letter.push_back(truths.number(truth));
  }
  digits = static_cast<Index>(std::bit_width(truths.size() - 1));
}

// Numbers that no letter has repeat the last one, so that every guard stands for real letters.
Bdd LetterCode::guard(const Mask& numbers, BddPool& bdds) const {
  std::vector<Bdd> layer;
  for (const Index number : indices(1U << digits))
    layer.push_back(numbers[std::min(number, truths.size() - 1)] ? Bdd::one : Bdd::zero);
  for (Index digit = digits; digit-- > 0;) {
    const Index half = 1U << digit;
    for (const Index number : indices(half))
      layer[number] = bdds.choose(bdds.variable(digit), layer[number + half], layer[number]);
  }
  return layer[0];
}

Bdd LetterCode::guard(Index number, BddPool& bdds) const {
  if (number + 1 == truths.size()) {
    Mask last(truths.size(), false);
    last[number] = true;
    return guard(last, bdds);
  }
  Bdd cube = Bdd::one;
  for (Index digit = digits; digit-- > 0;) {
    const bool is_set = ((number >> digit) & 1U) != 0;
    cube = bdds.choose(bdds.variable(digit), is_set ? cube : Bdd::zero, is_set ? Bdd::zero : cube);
  }
  return cube;
}

Mask LetterCode::letters_in(Bdd guard, const BddPool& bdds) const {
  Mask admitted;
  for (const Index number : of_letter) admitted.push_back(admits(bdds, guard, number));
  return admitted;
}

void require_table_size(std::size_t states, std::size_t letters) {
  if (std::uint64_t{states} * letters <= 4 * limit::automaton_edges) return;
  throw LimitError({"The task's automaton has too many states for a world with " +
                        format_count(static_cast<double>(letters)) + " different sets of labels.",
                    {"spec"}});
}

Automaton tabulate(const Ldba& source, const LetterCode& code, Progress& progress) {
  require_table_size(source.states.size(), code.of_letter.size());
  const Partition components = strongly_connected_components(graph_of(source));
  const Mask accepting = components_with_accepting_cycle(source, components);
  Automaton automaton;
  for (const Index index : indices_of(source.states)) {
    const Ldba::State& from = source.states[index];
    Automaton::State state{{}, {}, accepting[components.of[index]], from.remaining, from.finished};
    for (const Index number : code.of_letter) {
      const auto edge = std::find_if(from.edges.begin(), from.edges.end(), [&](const Ldba::Edge& option) {
        return admits(source.bdds, option.guard, number);
      });
      state.edges.push_back(edge == from.edges.end() ? Automaton::Edge{}
                                                     : Automaton::Edge{AutomatonState{edge->target}, edge->accepting});
      progress.advance(from.edges.size());
    }
    for (const Index target : from.jumps) state.jumps.push_back(AutomatonState{target});
    automaton.states.push_back(std::move(state));
  }
  return automaton;
}

}  // namespace lcp
