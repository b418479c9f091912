#include "automata/inclusion.hpp"

#include <array>
#include <utility>

#include "support/scc_search.hpp"

namespace lcp {

// Runs both states side by side. A counterexample either kills the larger, or ends in a cycle on which only the smaller
// accepts.
bool proves_inclusion(Ldba& automaton, Index smaller, Index larger, std::size_t& budget) {
  Numbering<std::array<Index, 2>> pairs;
  pairs.number({smaller, larger});
  Graph larger_does_not_accept;
  std::vector<std::pair<Index, Index>> only_smaller_accepts;
  for (Index pair = 0; pair < pairs.size(); ++pair) {
    const auto& small_edges = automaton.states[pairs[pair][0]].edges;
    const auto& large_edges = automaton.states[pairs[pair][1]].edges;
    for (const Ldba::Edge& small : small_edges) {
      if (budget <= large_edges.size()) return false;
      budget -= large_edges.size() + 1;
      Bdd matched = Bdd::zero;
      for (const Ldba::Edge& large : large_edges) {
        const Bdd shared = automaton.bdds.both(small.guard, large.guard);
        if (shared == Bdd::zero) continue;
        matched = automaton.bdds.either(matched, shared);
        if (small.target == large.target) continue;
        const Index next = pairs.number({small.target, large.target});
        if (large.accepting) continue;
        larger_does_not_accept.add(next);
        if (small.accepting) only_smaller_accepts.emplace_back(pair, next);
      }
      if (matched != small.guard) return false;
    }
    larger_does_not_accept.end_row();
  }
  const Partition components = strongly_connected_components(larger_does_not_accept);
  return std::none_of(only_smaller_accepts.begin(), only_smaller_accepts.end(),
                      [&](const auto& edge) { return components.of[edge.first] == components.of[edge.second]; });
}

}  // namespace lcp
