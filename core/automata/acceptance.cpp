#include "automata/acceptance.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace lcp {
namespace {

/// Inputs that count on no edge, or on all, are known.
Bdd condition_among(const Circuit& acceptance, const std::vector<Marks>& edges, BddPool& bdds) {
  const auto input = [&](Index number) {
    const auto counts = [&](const Marks& marks) { return counts_for(marks, number); };
    return std::none_of(edges.begin(), edges.end(), counts)  ? Bdd::zero
           : std::all_of(edges.begin(), edges.end(), counts) ? Bdd::one
                                                             : bdds.variable(number);
  };
  return functions_of(acceptance, bdds, input).back();
}

/// Whether every run that keeps `narrow` keeps `wide`.
bool covers(const RabinPair& wide, const RabinPair& narrow, const std::vector<Marks>& edges) {
  const auto on_all_allowed = [&](auto holds) {
    return std::all_of(edges.begin(), edges.end(),
                       [&](const Marks& marks) { return !narrow.allows(marks) || holds(marks); });
  };
  return on_all_allowed([&](const Marks& marks) { return wide.allows(marks); }) &&
         std::all_of(wide.recurring.begin(), wide.recurring.end(), [&](Index input) {
           return std::find(narrow.recurring.begin(), narrow.recurring.end(), input) != narrow.recurring.end() ||
                  on_all_allowed([&](const Marks& marks) { return counts_for(marks, input); });
         });
}

}  // namespace

std::vector<Bdd> functions_of(const Circuit& circuit, BddPool& bdds, const std::function<Bdd(Index)>& input) {
  std::vector<Bdd> values;
  for (const Circuit::Gate& gate : circuit.gates) {
    switch (gate.kind) {
      case Circuit::Kind::falsity: values.push_back(Bdd::zero); break;
      case Circuit::Kind::truth: values.push_back(Bdd::one); break;
      case Circuit::Kind::negation: values.push_back(bdds.negate(values[gate.left])); break;
      case Circuit::Kind::conjunction: values.push_back(bdds.both(values[gate.left], values[gate.right])); break;
      case Circuit::Kind::disjunction: values.push_back(bdds.either(values[gate.left], values[gate.right])); break;
      case Circuit::Kind::input: values.push_back(input(gate.left));
    }
  }
  return values;
}

bool counts_for(const Marks& marks, Index input) {
  return std::binary_search(marks.begin(), marks.end(), input / 2) == (input % 2 == 0);
}

bool RabinPair::allows(const Marks& marks) const {
  return std::none_of(avoided.begin(), avoided.end(), [&](Index input) { return counts_for(marks, input); });
}

std::vector<RabinPair> ways_to_accept(const Circuit& acceptance, const std::vector<Marks>& edges) {
  if (edges.empty()) return {};
  BddPool bdds;
  const auto cubes = bdds.cover(condition_among(acceptance, edges, bdds), limit::jumps_per_state);
  if (!cubes) {
    throw LimitError({"The acceptance condition can be met in more than " + format_count(limit::jumps_per_state) +
                          " ways. No option raises this limit; a parity automaton stays within it.",
                      {"automaton"}});
  }
  std::vector<RabinPair> rabin_pairs;
  for (const Cube& cube : *cubes) {
    rabin_pairs.emplace_back();
    for (const Literal literal : cube)
      (literal.positive ? rabin_pairs.back().recurring : rabin_pairs.back().avoided).push_back(literal.variable);
  }
  // A parity condition has a pair too many where every edge has a colour. Without it, "again and again" needs no jump.
  constexpr std::size_t most_compared = 16;  // Each with each, over all edges.
  if (rabin_pairs.size() > most_compared) return rabin_pairs;
  for (std::size_t narrow = rabin_pairs.size(); narrow-- > 0;) {
    const auto covers_it = [&](const RabinPair& wide) {
      return &wide != &rabin_pairs[narrow] && covers(wide, rabin_pairs[narrow], edges);
    };
    if (std::any_of(rabin_pairs.begin(), rabin_pairs.end(), covers_it))
      rabin_pairs.erase(rabin_pairs.begin() + static_cast<std::ptrdiff_t>(narrow));
  }
  return rabin_pairs;
}

}  // namespace lcp
